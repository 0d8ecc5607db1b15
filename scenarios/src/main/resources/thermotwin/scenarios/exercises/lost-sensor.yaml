format: 1
title: A sensor drops out
briefing: >
  Survey the autoclave at 180 °C, ±5 K. With nine sensors, none may fail. Watch the channels for the
  whole run.
scenario: autoclave-ams2750
changes:
  twin.equipment.control.zones[0].error_k: -0.5
cases:
  - {}
  - {fault: open-circuit, starts_min: [15, 30], lesson: "A dead sensor is missing data, never a pass. Of nine, none may fail."}
  - {fault: intermittent, severity: 0.5, starts_min: [5, 25], lesson: Gaps on one channel point to a loose plug.}
  - {fault: power-cut, starts_min: [25, 30], lasts_min: 25, lesson: "Every sensor falls together. Leaving the band and coming back is a failure, even from a power cut."}
