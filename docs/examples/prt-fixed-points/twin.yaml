format: 1
date: 2026-03-02
equipment:
  kind: tube-furnace
  power_w: 2000
  opening_cm2: 0
  start_celsius: 220
  gradient_k: 0.2
  control: {band_k: 50, integral_s: 100, ramp_k_per_min: 10}
  cells:
    - {material: Sn, volume_cm3: 20, conductance_w_per_k: 0.8, undercool_k: 3}
    - {material: Zn, volume_cm3: 20, conductance_w_per_k: 1.5, undercool_k: 0.5}
ambient: {mains_percent: 0.1}
sensors:
  - {kind: pt100, channel: 101, mount: load, position_m: [0.025, 0.15, 0.025], r0_ohms: 100.02}
resolution: {step_s: 3}
