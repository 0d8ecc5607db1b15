# A control for 'validate': exact-budget without the term for the drift of its used thermocouple.
# U is then 0.27 K against errors of 0.38 K RMS, so it must cover 52.5 %.
format: 1
method: ams2750-sat
title: 'Control: a system accuracy test whose budget lacks a term'
lab: {name: Example Calibration Laboratory, address: Simulated}
job: {number: SAT-CONTROL, customer: Example customer, place: Simulated, ambient: About 23 °C}
equipment: {name: Bench oven, id: OVEN-2, model: Twin, condition: In service}
setpoints: [200]
tolerance: 1.7
interval_s: 60
instruments:
  logger: {model: keysight-34972a, id: LOG-1, certificate: logger, resolution: 0.001}
  controller: {model: watlow-f4t, id: TC-2, resolution: 0.01}
channels:
  - {name: Probe, channel: 101, sensor: K, certificate: probe, uses: 10}
sat:
  pairs:
    - {process: controller, test: Probe, distance_mm: 0}
certificates:
  probe: {number: SIM-W2, issuer: The twin, date: 2026-01-12, due: 2027-01-12, expanded: 0.2, corrections: [[150, 0], [200, 0], [250, 0]]}
  logger: {number: SIM-L2, issuer: The twin, date: 2026-01-12, due: 2026-04-12, expanded: 0.1, corrections: [[150, 0], [200, 0], [250, 0]]}
budget: # tc_cal and log_cal come from the certificates: 0.1 K and 0.05 K.
  change:
    tc_hom: {distribution: normal, standard: 0.0531} # 0.03 % × (200 − 23) K
    log_drift: {distribution: normal, standard: 0.05} # 2 µV at 40 µV/K
  add: # A wire's certificate is for a junction at 0 °C, and the logger's is at 23 °C.
    sensor_error: {label: Wire error at the cold end, standard: 0.023} # 0.1 % × 23 K
  drop: [gradient, tc_drift]
