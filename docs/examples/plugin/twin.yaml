format: 1
date: 2026-03-02
equipment:
  kind: hot-plate
  size_m: [0.3, 0.2, 0.01]
  power_w: 600
  control: {band_k: 15, integral_s: 200}
reels:
  wire: {type: K}
sensors:
  - {kind: thermocouple, channel: 101, reel: wire, position_m: [0.05, 0.1, 0.01]}
  - {kind: thermocouple, channel: 102, reel: wire, position_m: [0.15, 0.1, 0.01]}
  - {kind: thermocouple, channel: 103, reel: wire, position_m: [0.25, 0.1, 0.01]}
scatter:
  equipment_percent: {equipment.loss_w_per_m2_k: 15}
  placement_m: 0.002
resolution: {step_s: 2}
