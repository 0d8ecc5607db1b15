format: 1
title: Survey a stirred bath
briefing: >
  Survey this oil bath at 60 °C, ±5 K. Its on-off control cycles, which is no drift and no fault.
  Place the probes and enter the corrections yourself.
scenario: bath-ams2750
place_sensors: true
enter_corrections: true
cases:
  - {weight: 2}
  - {fault: failed-element, severity: 0.75, lesson: "With too little power the bath stops cycling, and levels off below the band."}
  - {fault: logger-draught, severity: 1, lesson: "All channels wander together while the controller's display does not: the cold junction is disturbed."}
