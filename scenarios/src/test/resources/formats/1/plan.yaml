# After García-López and Álvarez-Tey (2025), with their tolerance and their budget.
format: 1
method: ams2750
title: Uniformity survey of a stirred bath at 60 °C
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: TUS-BATH, customer: Example customer, place: Simulated, ambient: About 22 °C}
equipment:
  name: Stirred bath
  id: BATH-1
  model: Twin
  condition: In service
  tuning: On-off, hysteresis 2 K
  work_zone: {size_m: [0.78, 0.59, 1.08], origin_m: [0.01, 0.005, 0.01]}
  load: Empty
setpoints: [60]
tolerance: 5
interval_s: 60
ams2750:
  class: 2
  instrumentation: D
  correction_offset: {as_found: 0, as_left: 0}
  modification_offset: {as_found: 0, as_left: 0}
instruments:
  logger: {model: fluke-2638a, id: LOG-1, certificate: logger, resolution: 0.1}
  controller: {model: watlow-f4t, id: TC-1, resolution: 0.1, min_setpoint: 20, max_setpoint: 75}
channels:
  - {name: TC1, channel: 101, sensor: J, position_m: [0.01, 0.005, 0.01], certificate: reel, uses: 0}
  - {name: TC2, channel: 102, sensor: J, position_m: [0.79, 0.005, 0.01], certificate: reel, uses: 0}
  - {name: TC3, channel: 103, sensor: J, position_m: [0.79, 0.595, 0.01], certificate: reel, uses: 0}
  - {name: TC4, channel: 104, sensor: J, position_m: [0.01, 0.595, 0.01], certificate: reel, uses: 0}
  - {name: TC5, channel: 105, sensor: J, position_m: [0.01, 0.005, 1.09], certificate: reel, uses: 0}
  - {name: TC6, channel: 106, sensor: J, position_m: [0.79, 0.005, 1.09], certificate: reel, uses: 0}
  - {name: TC7, channel: 107, sensor: J, position_m: [0.79, 0.595, 1.09], certificate: reel, uses: 0}
  - {name: TC8, channel: 108, sensor: J, position_m: [0.01, 0.595, 1.09], certificate: reel, uses: 0}
  - {name: TC9, channel: 109, sensor: J, position_m: [0.4, 0.3, 0.55], certificate: reel, uses: 0}
  - {name: Recorder, channel: 110, sensor: J, role: process, purpose: control, position_m: [0.4, 0.3, 0.55], certificate: recording}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  reel:
    number: SIM-W1
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.4
    length_m: 18
    corrections: [[0, -0.181], [50, -0.281], [100, -0.381]]
    other_end: [[0, -0.181], [50, -0.381], [100, -0.581]]
  recording:
    number: SIM-W2
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.4
    corrections: [[0, -0.189], [50, -0.239], [100, -0.289]]
  logger:
    number: SIM-L1
    issuer: The twin
    date: 2026-01-12
    due: 2026-04-12
    expanded: 0.6
    corrections: [[0, 0.141], [50, 0.146], [100, 0.148]]
budget:
  round_up_to: 0.1
  change:
    tc_cal: {half_width: 1.5}
    tc_drift: {half_width: 0.7}
    tc_hom: {half_width: 0.5}
    log_drift: {half_width: 0.43}
