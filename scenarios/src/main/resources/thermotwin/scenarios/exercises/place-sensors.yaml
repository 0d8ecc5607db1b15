format: 1
title: Place the sensors
level: guided
briefing: >
  The autoclave's work zone is 0.63 m³. Put the nine sensors where the standard wants them, and
  survey it at 180 °C, ±5 K.
hints:
  - A zone of this size needs all eight corners and the centre.
  - The corners are where a weak fan or a leak shows first.
scenario: autoclave-ams2750
place_sensors: true
changes:
  twin.equipment.control.zones[0].error_k: -0.5
cases:
  - {weight: 2}
  - fault: slow-fan
    severity: 0.97
    lesson: With little circulation the air loses heat on its way, and the spread between the corners grows.
