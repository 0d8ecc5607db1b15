format: 1
title: One channel looks wrong
briefing: >
  Someone else wired this survey in a hurry. Survey the oven at 495 °C, ±5 K. Put right what is wrong
  with the measurement, and judge the oven on readings that you trust.
scenario: oven-ams2750
cases:
  - {}
  - {fault: reversed, lesson: A reversed thermocouple reads downwards as the oven heats.}
  - {fault: shorted, lesson: "A short makes a new junction, so the channel reads the temperature at the short."}
  - {fault: wrong-type, type: K, lesson: The error of a wrong type grows with temperature. Its high readings are not the oven's overshoot.}
  - {fault: wrong-extension, severity: 1, lesson: "Wrong extension wire loses the voltage between the plug and the logger, so the channel reads low."}
  - {fault: leaking-seal, severity: 1, lesson: "Several sensors near the door read low together, which no single wiring fault explains."}
