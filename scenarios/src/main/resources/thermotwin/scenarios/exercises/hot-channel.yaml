format: 1
title: Faulty sensor or cold spot?
level: audit
briefing: >
  The customer says that any channel out of line must be a bad thermocouple, and asks you to drop
  it. Survey the oven at 495 °C, ±5 K, and find out.
scenario: oven-ams2750
cases:
  - {}
  - fault: leaking-seal
    severity: 0.6
    lesson: The sensor is sound and the corner is cold. Dropping the channel would be a false pass.
  - fault: wrong-extension
    severity: 0.4
    lesson: The channel is off by the same share all through the heat-up, which a cold spot is not.
