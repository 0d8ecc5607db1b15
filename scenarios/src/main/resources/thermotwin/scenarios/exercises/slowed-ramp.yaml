format: 1
title: Production settings?
level: audit
briefing: >
  The operator has prepared the oven for you. On its record it heats at full power, with no ramp
  limit, and reaches 495 °C in under half an hour. Survey it, ±5 K. If the run cannot stand for
  production, your verdict is "incomplete".
scenario: oven-ams2750
cases:
  - {weight: 2}
  - weight: 2
    changes: {twin.equipment.control.ramp_k_per_min: 5, twin.equipment.control.band_k: 8}
    diagnosis: "equipment: settings differ from production"
    clue: The controller's ramp limit is set to 5 K/min, and its band to 8 K.
    verdict: incomplete
    lesson: A survey is run with production settings. A slowed ramp can hide an overshoot.
  - changes: {"twin.equipment.control.zones[*].error_k": -6}
    diagnosis: "equipment: control sensor in error"
    lesson: All test sensors agree with each other, but not with the controller's display.
