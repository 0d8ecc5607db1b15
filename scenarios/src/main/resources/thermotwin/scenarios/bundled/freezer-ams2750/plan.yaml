# After García-López and Álvarez-Tey (2025), with their tolerance and their budget.
format: 1
method: ams2750
title: Uniformity survey of a freezer room at −23 °C
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: TUS-FREEZER, customer: Example customer, place: Simulated, ambient: About 22 °C}
equipment:
  name: Freezer room
  id: FREEZER-1
  model: Twin
  condition: In service
  tuning: On-off, hysteresis 0.7 K
  work_zone: {size_m: [2.96, 2.96, 2.46], origin_m: [0.02, 0.02, 0.02]}
  load: Empty
setpoints: [-23]
tolerance: 5
interval_s: 60
ams2750:
  class: 2
  instrumentation: D
  required_sensors: 19 # As in the paper; the table asks for 21.
  correction_offset: {as_found: 0, as_left: 0}
  modification_offset: {as_found: 0, as_left: 0}
instruments:
  logger: {model: fluke-2638a, id: LOG-1, certificate: logger, resolution: 0.1}
  controller: {model: watlow-f4t, id: TC-1, resolution: 0.1, min_setpoint: -30, max_setpoint: 20}
channels:
  - {name: TC1, channel: 101, sensor: T, position_m: [0.02, 0.02, 0.02], certificate: reel, uses: 0}
  - {name: TC2, channel: 102, sensor: T, position_m: [2.98, 0.02, 0.02], certificate: reel, uses: 0}
  - {name: TC3, channel: 103, sensor: T, position_m: [2.98, 2.98, 0.02], certificate: reel, uses: 0}
  - {name: TC4, channel: 104, sensor: T, position_m: [0.02, 2.98, 0.02], certificate: reel, uses: 0}
  - {name: TC5, channel: 105, sensor: T, position_m: [0.02, 0.02, 2.48], certificate: reel, uses: 0}
  - {name: TC6, channel: 106, sensor: T, position_m: [2.98, 0.02, 2.48], certificate: reel, uses: 0}
  - {name: TC7, channel: 107, sensor: T, position_m: [2.98, 2.98, 2.48], certificate: reel, uses: 0}
  - {name: TC8, channel: 108, sensor: T, position_m: [0.02, 2.98, 2.48], certificate: reel, uses: 0}
  - {name: TC9, channel: 109, sensor: T, position_m: [1.5, 1.5, 1.25], certificate: reel, uses: 0}
  - {name: TC10, channel: 110, sensor: T, position_m: [0.02, 1.5, 1.25], certificate: reel, uses: 0}
  - {name: TC11, channel: 111, sensor: T, position_m: [2.98, 1.5, 1.25], certificate: reel, uses: 0}
  - {name: TC12, channel: 112, sensor: T, position_m: [1.5, 0.02, 1.25], certificate: reel, uses: 0}
  - {name: TC13, channel: 113, sensor: T, position_m: [1.5, 2.98, 1.25], certificate: reel, uses: 0}
  - {name: TC14, channel: 114, sensor: T, position_m: [1.5, 1.5, 0.02], certificate: reel, uses: 0}
  - {name: TC15, channel: 115, sensor: T, position_m: [1.5, 1.5, 2.48], certificate: reel, uses: 0}
  - {name: TC16, channel: 116, sensor: T, position_m: [0.76, 0.76, 1.25], certificate: reel, uses: 0}
  - {name: TC17, channel: 117, sensor: T, position_m: [2.24, 0.76, 1.25], certificate: reel, uses: 0}
  - {name: TC18, channel: 118, sensor: T, position_m: [2.24, 2.24, 1.25], certificate: reel, uses: 0}
  - {name: TC19, channel: 119, sensor: T, position_m: [0.76, 2.24, 1.25], certificate: reel, uses: 0}
  - {name: Recorder, channel: 120, sensor: T, role: process, purpose: control, position_m: [1.5, 2.6, 2.2], certificate: recording}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  reel:
    number: SIM-W1
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.4
    length_m: 190
    corrections: [[-40, 0.071], [-20, -0.019], [0, -0.109]]
    other_end: [[-40, 0.111], [-20, 0.001], [0, -0.109]]
  recording:
    number: SIM-W2
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.4
    corrections: [[-40, -0.307], [-20, -0.247], [0, -0.187]]
  logger:
    number: SIM-L1
    issuer: The twin
    date: 2026-01-12
    due: 2026-04-12
    expanded: 0.6
    corrections: [[-40, 0.097], [-20, 0.105], [0, 0.112]]
budget:
  round_up_to: 0.1
  change:
    tc_cal: {half_width: 1.5}
    tc_drift: {half_width: 0.7}
    tc_hom: {half_width: 0.06}
    log_drift: {half_width: 0.69}
