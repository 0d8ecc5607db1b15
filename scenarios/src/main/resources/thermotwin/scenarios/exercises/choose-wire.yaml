format: 1
title: Choose the wire
level: guided
briefing: >
  Four reels are on the shelf, with sensors already cut from them. The logger is set for type N.
  Only one reel may be used for this survey at 495 °C. Choose it, then survey the oven.
hints:
  - The type on the label must be the one that the logger is set for.
  - The certificate must be in date on the day of the survey.
  - Between 260 and 650 °C an expendable sensor may be used five times.
scenario: oven-ams2750
wires:
  - {}
  - {type: K, objection: "It is type K, and the logger converts type N, so it reads far too high."}
  - {uses: 14, drift_per_use_percent: -0.04, objection: Its sensors have been used too often and have drifted from their certificate.}
  - {due_days: -9, objection: Its certificate has expired.}
cases:
  - {weight: 2}
  - fault: leaking-seal
    severity: 0.8
    lesson: A corner that stays below the band fails the oven, however long the survey waits.
