# Figures: Acta IMEKO 14(2), 2025, doi:10.21014/actaimeko.v14i2.1918.
# Its effective degrees of freedom follow only if every term has 14.
title: Oven calibration to DKD-R 5-7 at 35 °C
unit: K
coverage: 0.95
dof_rounding: nearest
inputs:
  standard: {label: Standard thermometer, value: 0.073, standard: 0.090, dof: 14}
  type_a: {label: Repeatability, standard: 0.029, dof: 14}
  inhomogeneity: {label: Inhomogeneity, half_width: 0.820, dof: 14}
  instability: {label: Instability, half_width: 0.303, dof: 14}
  radiation: {label: Radiation, half_width: 0.3, dof: 14}
