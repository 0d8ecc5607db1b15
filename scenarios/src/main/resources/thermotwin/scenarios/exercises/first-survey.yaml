format: 1
title: Your first uniformity survey
level: guided
briefing: >
  Survey this oven at 495 °C, ±5 K. The thirteen thermocouples are fitted and their corrections are
  applied. The oven may or may not be in order: that is what the survey is for.
hints:
  - Start logging before the oven heats, so that an overshoot cannot go unseen.
  - Let time run. Every sensor must enter the band, and none may go above it.
  - Wait until the readings stop drifting, then log 30 minutes more.
  - If the readings look wrong, inspect before you conclude.
  - Give a diagnosis and a verdict.
scenario: oven-ams2750
cases:
  - {weight: 3}
  - weight: 2
    fault: leaking-seal
    severity: 1
    lesson: Cold air enters at the bottom of the door, so the front sensors read low and unsteadily.
