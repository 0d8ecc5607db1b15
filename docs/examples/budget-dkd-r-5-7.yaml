# Figures: the worked example of guideline DKD-R 5-7 (07/2004), page 23.
title: Correction of a chamber's display at 250 °C
unit: K
model: T_std - T_ind + cal + drift + res_std + heat + inhom + instab + radiation + load + res
k: 2
inputs:
  T_std: {label: Standard's reading, value: 252.22, standard: 0.024, group: standard}
  cal: {label: Calibration, expanded: 0.05, k: 2, group: standard}
  drift: {label: Drift, half_width: 0.05, group: standard}
  res_std: {label: Standard's resolution, half_width: 0.005, group: standard}
  heat: {label: Self-heating, half_width: 0.05, group: standard}
  T_ind: {label: Chamber's display, value: 250.4, standard: 0.130, group: chamber}
  inhom: {label: Inhomogeneity, half_width: 0.8, group: chamber}
  instab: {label: Instability, half_width: 0.6, group: chamber}
  radiation: {label: Radiation, half_width: 1.0, group: chamber}
  load: {label: Loading, half_width: 0.16, group: chamber}
  res: {label: Display's resolution, half_width: 0.05, group: chamber}
