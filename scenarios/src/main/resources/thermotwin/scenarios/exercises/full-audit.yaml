format: 1
title: The whole job, under audit
level: audit
briefing: >
  An auditor watches you survey this oven at 495 °C, ±5 K, from choosing the wire to the verdict.
  The logger is set for type N. Anything may be wrong, or nothing.
scenario: oven-ams2750
place_sensors: true
enter_corrections: true
wires:
  - {error_percent: -0.25}
  - {end_to_end_percent: 0.5, objection: "Its two ends differ by more than 1.1 K, so no one correction holds for it."}
  - {uses: 5, objection: "This would be the sixth use of its sensors, and five are allowed."}
  - {due_days: -1, objection: Its certificate expired yesterday.}
cases:
  - {weight: 2}
  - {fault: wrong-extension, severity: 0.5, lesson: One channel reads low by the same share all through the heat-up.}
  - {fault: logger-draught, severity: 1, lesson: All channels wander together while the controller's display does not.}
  - {fault: leaking-seal, severity: 0.6, lesson: The front bottom corners are cold and unsteady.}
  - {fault: control-drift, severity: 1, lesson: One zone climbs steadily while its display holds. A continuing drift is never a pass.}
