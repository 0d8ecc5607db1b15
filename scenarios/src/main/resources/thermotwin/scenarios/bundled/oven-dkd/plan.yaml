# After Acta IMEKO 14(2), 2025, doi:10.21014/actaimeko.v14i2.1918: Ch1 to Ch4 are the top corners,
# Ch5 the centre and Ch6 to Ch9 the bottom corners.
format: 1
method: dkd-r-5-7
title: Calibration of a laboratory oven at 35, 37 and 40 °C
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: CAL-OVEN, customer: Example customer, place: Simulated, ambient: About 18 °C}
equipment:
  name: Laboratory oven
  id: LAB-OVEN-1
  model: Twin
  condition: In service
  work_zone: {size_m: [0.54, 0.44, 0.84], origin_m: [0.03, 0.03, 0.03]}
  load: Empty
setpoints: [35, 37, 40]
tolerance: 2
interval_s: 60
reference_channel: Ch5
dkd: {method: A, fan: true, ambient: 18, inhomogeneity: instantaneous, instability: any-location}
instruments:
  logger: {model: keithley-2700, id: LOG-1, certificate: logger, resolution: 0.001}
  controller: {model: watlow-f4t, id: TC-1, resolution: 0.1, min_setpoint: 20, max_setpoint: 55}
channels:
  - {name: Ch1, channel: 101, sensor: pt100, position_m: [0.03, 0.03, 0.87], certificate: pt1}
  - {name: Ch2, channel: 102, sensor: pt100, position_m: [0.57, 0.03, 0.87], certificate: pt2}
  - {name: Ch3, channel: 103, sensor: pt100, position_m: [0.57, 0.47, 0.87], certificate: pt3}
  - {name: Ch4, channel: 104, sensor: pt100, position_m: [0.03, 0.47, 0.87], certificate: pt4}
  - {name: Ch5, channel: 105, sensor: pt100, position_m: [0.3, 0.25, 0.45], certificate: pt5}
  - {name: Ch6, channel: 106, sensor: pt100, position_m: [0.03, 0.03, 0.03], certificate: pt6}
  - {name: Ch7, channel: 107, sensor: pt100, position_m: [0.57, 0.03, 0.03], certificate: pt7}
  - {name: Ch8, channel: 108, sensor: pt100, position_m: [0.57, 0.47, 0.03], certificate: pt8}
  - {name: Ch9, channel: 109, sensor: pt100, position_m: [0.03, 0.47, 0.03], certificate: pt9}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  pt1: {number: SIM-P1, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, 0.174], [45, 0.172]]}
  pt2: {number: SIM-P2, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, 0.108], [45, 0.111]]}
  pt3: {number: SIM-P3, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, 0.004], [45, 0]]}
  pt4: {number: SIM-P4, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, 0.012], [45, 0.013]]}
  pt5: {number: SIM-P5, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, -0.129], [45, -0.13]]}
  pt6: {number: SIM-P6, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, -0.068], [45, -0.064]]}
  pt7: {number: SIM-P7, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, 0.063], [45, 0.06]]}
  pt8: {number: SIM-P8, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, -0.054], [45, -0.059]]}
  pt9: {number: SIM-P9, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.17, corrections: [[30, -0.035], [45, -0.033]]}
  logger:
    number: SIM-L1
    issuer: The twin
    date: 2026-01-12
    due: 2026-04-12
    expanded: 0.01
    corrections: [[30, -0.004], [45, -0.005]]
budget:
  coverage: 0.95
  change:
    sensor_drift: {half_width: 0.01}
    self_heating: {half_width: 0.05}
