format: 1
title: Survey a freezer room
briefing: >
  Survey this freezer room at −23 °C, ±5 K. Here overshoot is downwards.
scenario: freezer-ams2750
changes:
  twin.equipment.door.leak_m3_per_h: 15
cases:
  - {weight: 2}
  - {fault: iced-evaporator, severity: 0.9, lesson: "Ice chokes the air stream, so the room never gets down to its band."}
  - {fault: leaking-seal, severity: 1, lesson: Warm air enters at the top of the door and the front sensors stay out of band.}
  - {fault: reversed, lesson: A reversed thermocouple reads upwards as the room cools.}
