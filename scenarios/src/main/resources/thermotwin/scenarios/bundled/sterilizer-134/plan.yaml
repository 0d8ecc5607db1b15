format: 1
method: steam
title: Porous-load steriliser on its 134 °C cycle
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: PQ-STERILISER, customer: Example customer, place: Simulated, ambient: About 22 °C}
equipment:
  name: 300-litre steam steriliser
  id: STERILISER-1
  model: Twin
  condition: In service
  work_zone: {size_m: [0.6, 0.85, 0.6]}
  load: One 7 kg textile pack
setpoints: [134]
interval_s: 1
timeout_min: 60
reference_channel: Drain
steam:
  chamber_litres: 300
  pressure: {channel: Pressure, unit: kPa, gauge: false}
  min_f0_min: 15
instruments:
  logger: {model: keysight-34972a, id: LOG-1, certificate: logger, resolution: 0.01}
  controller: {model: watlow-f4t, id: TC-1, resolution: 0.1, min_setpoint: 100, max_setpoint: 137}
channels:
  - {name: Drain, channel: 101, sensor: T, position_m: [0.3, 0.1, 0], certificate: reel}
  - {name: Pack centre, channel: 102, sensor: T, position_m: [0.3, 0.425, 0.2], certificate: reel}
  - {name: Pack top, channel: 103, sensor: T, position_m: [0.3, 0.425, 0.23], certificate: reel}
  - {name: Pack bottom, channel: 104, sensor: T, position_m: [0.3, 0.425, 0.17], certificate: reel}
  - {name: Above pack, channel: 105, sensor: T, position_m: [0.3, 0.425, 0.35], certificate: reel}
  - {name: Top front, channel: 106, sensor: T, position_m: [0.08, 0.1, 0.52], certificate: reel}
  - {name: Bottom back, channel: 107, sensor: T, position_m: [0.52, 0.75, 0.08], certificate: reel}
  - {name: Pressure, channel: 110, sensor: volts, role: auxiliary, gain: 50}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  reel:
    number: SIM-W1
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.16
    corrections: [[90, -0.248], [121, -0.295], [140, -0.323]]
  logger:
    number: SIM-L1
    issuer: The twin
    date: 2026-01-12
    due: 2026-04-12
    expanded: 0.1
    corrections: [[90, -0.191], [121, -0.186], [140, -0.183]]
