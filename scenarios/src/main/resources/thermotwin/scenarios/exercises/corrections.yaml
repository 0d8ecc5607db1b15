format: 1
title: Errors and corrections
level: guided
briefing: >
  Work out the corrections at 495 °C from the reel's and the logger's certificates, enter them, and
  survey the oven. A certificate may state corrections or errors.
hints:
  - A correction is added to the reading. An error has the opposite sign.
  - Interpolate between the two points either side of the set-point.
  - For a reel, take the mean of its two ends.
scenario: oven-ams2750
enter_corrections: true
wires:
  - {error_percent: 0.35}
cases:
  - {weight: 2}
  - changes: {"twin.equipment.control.zones[*].error_k": -6}
    diagnosis: "equipment: control sensor in error"
    lesson: All test sensors agree with each other, but not with the controller's display.
