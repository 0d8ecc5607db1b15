# Figures: García-López and Álvarez-Tey, doi:10.3390/aerospace10110915.
title: Uniformity of the published freezer
unit: K
k: 2
round_up_to: 0.1
inputs:
  tc_cal: {label: Thermocouple calibration, group: Thermocouple, half_width: 1.5}
  tc_drift: {label: Thermocouple drift, group: Thermocouple, half_width: 0.7}
  tc_hom: {label: Wire homogeneity, group: Thermocouple, half_width: 0.06}
  log_cal: {label: Logger calibration, group: Logger, expanded: 0.6, k: 2}
  log_drift: {label: Logger drift, group: Logger, half_width: 0.69}
  resolution: {label: Logger resolution, group: Logger, half_width: 0.1}
  s_n: {label: Scatter over time, group: Equipment, standard: 0.8611}
  s_t: {label: Scatter across positions, group: Equipment, standard: 1.0631}
