# A test thermocouple is tied beside each zone's control and recording sensors.
format: 1
method: ams2750-sat
title: System accuracy test of a two-zone oven at 495 °C
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: SAT-OVEN, customer: Example customer, place: Simulated, ambient: About 22 °C}
equipment:
  name: Two-zone solution heat-treatment oven
  id: OVEN-1
  model: Twin
  condition: In service
setpoints: [495]
interval_s: 60
ams2750:
  class: 2
  instrumentation: D
  correction_offset: {as_found: 0, as_left: 0}
  modification_offset: {as_found: 0, as_left: 0}
instruments:
  logger: {model: keysight-34972a, id: LOG-1, certificate: logger, resolution: 0.1}
  controller: {model: watlow-f4t, id: TC-1, resolution: 0.1, min_setpoint: 20, max_setpoint: 520}
channels:
  - {name: Probe 1, channel: 101, sensor: N, position_m: [0.05, 0.4, 0.9], certificate: reel, uses: 0}
  - {name: Probe 2, channel: 102, sensor: N, position_m: [0.05, 1.15, 0.9], certificate: reel, uses: 0}
  - {name: Zone 1, channel: 114, sensor: N, role: process, purpose: control, position_m: [0.05, 0.375, 0.9]}
  - {name: Zone 2, channel: 115, sensor: N, role: process, purpose: control, position_m: [0.05, 1.125, 0.9]}
sat:
  pairs:
    - {process: Zone 1, test: Probe 1}
    - {process: Zone 2, test: Probe 2}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  reel:
    number: SIM-W1
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.4
    length_m: 100
    corrections: [[300, -0.237], [400, -0.305], [500, -0.381], [600, -0.465]]
    other_end: [[300, -0.357], [400, -0.465], [500, -0.581], [600, -0.705]]
  logger:
    number: SIM-L1
    issuer: The twin
    date: 2026-01-12
    due: 2026-04-12
    expanded: 0.2
    corrections: [[300, -0.3], [400, -0.297], [500, -0.296], [600, -0.297]]
budget:
  change:
    tc_drift: {half_width: 0.2}
    log_drift: {half_width: 0.1}
    gradient: {half_width: 0.2}
