# The oven survey of García-López and Álvarez-Tey (doi:10.3390/aerospace10110915), on its twin.
format: 1
method: ams2750
title: Two-zone aluminium oven, 13 sensors at 495 °C
unit: C
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: TUS-OVEN, customer: Example customer, place: Simulated shop floor, ambient: About 22 °C}
equipment:
  name: Two-zone forced-convection oven
  id: OVEN-1
  model: Twin, 2 × 50 kW
  condition: In service
  work_zone: {size_m: [1.0, 1.2, 1.0], origin_m: [0.075, 0.15, 0.1]}
  load: 140 kg of aluminium on racks
  atmosphere: Air
  tuning: Band 19 K, integral 1000 s, derivative 6 s
setpoints: [495]
tolerance: 5 # Tighter than the ±6 °C of class 2, as in the paper.
interval_s: 60
ams2750:
  class: 2
  instrumentation: D
  correction_offset: {as_found: 0, as_left: 0}
  modification_offset: {as_found: 0, as_left: 0}
instruments:
  logger: {model: fluke-2638a, id: LOG-1, certificate: logger, resolution: 0.1}
  controller: {model: watlow-f4t, id: TC-1, min_setpoint: 20, max_setpoint: 520}
channels:
  - {name: T1, channel: 101, sensor: N, certificate: reel, uses: 0, position_m: [0.075, 0.15, 0.1]}
  - {name: T2, channel: 102, sensor: N, certificate: reel, uses: 0, position_m: [1.075, 0.15, 0.1]}
  - {name: T3, channel: 103, sensor: N, certificate: reel, uses: 0, position_m: [1.075, 1.35, 0.1]}
  - {name: T4, channel: 104, sensor: N, certificate: reel, uses: 0, position_m: [0.075, 1.35, 0.1]}
  - {name: T5, channel: 105, sensor: N, certificate: reel, uses: 0, position_m: [0.075, 0.15, 1.1]}
  - {name: T6, channel: 106, sensor: N, certificate: reel, uses: 0, position_m: [1.075, 0.15, 1.1]}
  - {name: T7, channel: 107, sensor: N, certificate: reel, uses: 0, position_m: [1.075, 1.35, 1.1]}
  - {name: T8, channel: 108, sensor: N, certificate: reel, uses: 0, position_m: [0.075, 1.35, 1.1]}
  - {name: T9, channel: 109, sensor: N, certificate: reel, uses: 0, position_m: [0.575, 0.75, 0.6]}
  - {name: T10, channel: 110, sensor: N, certificate: reel, uses: 0, position_m: [0.075, 0.75, 0.6]}
  - {name: T11, channel: 111, sensor: N, certificate: reel, uses: 0, position_m: [1.075, 0.75, 0.6]}
  - {name: T12, channel: 112, sensor: N, certificate: reel, uses: 0, position_m: [0.575, 0.15, 0.6]}
  - {name: T13, channel: 113, sensor: N, certificate: reel, uses: 0, position_m: [0.575, 1.35, 0.6]}
  - {name: Zone 1, channel: 114, sensor: N, role: process, purpose: control, position_m: [0.05, 0.375, 0.9]}
  - {name: Zone 2, channel: 115, sensor: N, role: process, purpose: control, position_m: [0.05, 1.125, 0.9]}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  reel:
    number: SIM-REEL-1
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    length_m: 520
    expanded: 0.4
    corrections: [[0, -0.096], [100, -0.14], [200, -0.192], [300, -0.252], [400, -0.32], [500, -0.396], [600, -0.48]]
    other_end: [[0, -0.096], [100, -0.18], [200, -0.272], [300, -0.372], [400, -0.48], [500, -0.596], [600, -0.72]]
  logger:
    number: SIM-LOG-1
    issuer: The twin
    date: 2026-01-19
    due: 2026-04-19
    corrections: [[0, -0.072], [300, -0.038], [600, -0.036]]
    expanded: 0.6
budget:
  round_up_to: 0.1
  change: # The paper's figures.
    tc_cal: {distribution: rectangular, half_width: 1.5}
    tc_drift: {half_width: 0.7}
    tc_hom: {half_width: 0.9}
    log_drift: {half_width: 0.95}
