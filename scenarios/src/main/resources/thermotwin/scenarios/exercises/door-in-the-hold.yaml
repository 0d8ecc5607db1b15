format: 1
title: A dip in the trace
level: audit
briefing: >
  Production wants this oven back within the hour. Survey it at 495 °C, ±5 K, and judge the run as
  it was recorded.
scenario: oven-ams2750
cases:
  - {}
  - fault: door-open
    starts_min: [30, 42]
    lasts_min: 1.5
    lesson: Readings that leave the band and come back fail the run. The hold is never moved to dodge them.
  - fault: intermittent
    severity: 0.5
    starts_min: [25, 40]
    lesson: Missing readings on one channel are a sensor's fault and say nothing against the oven.
