format: 1
title: Watch the heat-up
briefing: >
  The oven's controller was serviced last week. Survey it at 495 °C, ±5 K, with the production
  settings that are on its record.
scenario: oven-ams2750
cases:
  - {}
  - weight: 2
    changes: {twin.equipment.control.integral_s: 120, twin.equipment.control.band_k: 60}
    diagnosis: "equipment: bad tuning"
    clue: "The controller shows band 60 K and integral 120 s, which differ from the record."
    lesson: No sensor may pass the upper limit at any time. A perfect hold afterwards does not undo it.
