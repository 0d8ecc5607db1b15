format: 1
method: mapping
title: 72-hour mapping of a 2 to 8 °C cold room
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: MAP-COLD-ROOM, customer: Example customer, place: Simulated, ambient: About 22 °C}
equipment:
  name: Cold room
  id: COLD-ROOM-1
  model: Twin
  condition: In service
  tuning: On-off, hysteresis 1 K; defrost every 8 h
  work_zone: {size_m: [3.4, 4.4, 2], origin_m: [0.3, 0.3, 0.2]}
  load: 3 t of boxed product
setpoints: [5]
tolerance: 3
hold_min: 4320
interval_s: 300
mapping:
  area: cold-room
  door_openings:
    - {from_s: 7200, to_s: 7500}
    - {from_s: 93600, to_s: 93900}
    - {from_s: 180000, to_s: 180300}
instruments:
  logger: {model: keysight-34972a, id: LOG-1, certificate: logger, resolution: 0.1}
  controller: {model: watlow-f4t, id: TC-1, resolution: 0.1, min_setpoint: 2, max_setpoint: 8}
channels:
  - {name: P1, channel: 101, sensor: T, position_m: [0.3, 0.3, 0.2], certificate: reel}
  - {name: P2, channel: 102, sensor: T, position_m: [3.7, 0.3, 0.2], certificate: reel}
  - {name: P3, channel: 103, sensor: T, position_m: [3.7, 4.7, 0.2], certificate: reel}
  - {name: P4, channel: 104, sensor: T, position_m: [0.3, 4.7, 0.2], certificate: reel}
  - {name: P5, channel: 105, sensor: T, position_m: [0.3, 0.3, 2.2], certificate: reel}
  - {name: P6, channel: 106, sensor: T, position_m: [3.7, 0.3, 2.2], certificate: reel}
  - {name: P7, channel: 107, sensor: T, position_m: [3.7, 4.7, 2.2], certificate: reel}
  - {name: P8, channel: 108, sensor: T, position_m: [0.3, 4.7, 2.2], certificate: reel}
  - {name: P9, channel: 109, sensor: T, position_m: [2, 2.5, 1.2], certificate: reel}
  - {name: P10, channel: 110, sensor: T, position_m: [0.3, 2.5, 1.2], certificate: reel}
  - {name: P11, channel: 111, sensor: T, position_m: [3.7, 2.5, 1.2], certificate: reel}
  - {name: P12, channel: 112, sensor: T, position_m: [2, 0.3, 1.2], certificate: reel}
  - {name: P13, channel: 113, sensor: T, position_m: [2, 4.7, 1.2], certificate: reel}
  - {name: P14, channel: 114, sensor: T, position_m: [2, 2.5, 0.2], certificate: reel}
  - {name: P15, channel: 115, sensor: T, position_m: [2, 2.5, 2.2], certificate: reel}
  - {name: Monitor, channel: 116, sensor: T, role: process, purpose: control, position_m: [2, 4.6, 2.2], certificate: recording}
# Issued by the twin: its true errors, plus an error of calibration.
certificates:
  reel:
    number: SIM-W1
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.16
    corrections: [[0, -0.104], [5, -0.124], [10, -0.144]]
  recording:
    number: SIM-W2
    issuer: The twin
    date: 2026-01-12
    due: 2027-01-12
    expanded: 0.16
    corrections: [[0, 0.118], [5, 0.133], [10, 0.148]]
  logger:
    number: SIM-L1
    issuer: The twin
    date: 2026-01-12
    due: 2026-04-12
    expanded: 0.1
    corrections: [[0, -0.098], [5, -0.097], [10, -0.096]]
