# The budget of Acta IMEKO 14(2), 2025, doi:10.21014/actaimeko.v14i2.1918, for its readings in 40C.csv.
method: dkd-r-5-7
title: The published oven at 40 °C
job: {remarks: "Readings from Acta IMEKO 14(2), 2025, doi:10.21014/actaimeko.v14i2.1918."}
setpoints: [40]
reference_channel: Ch5
dkd:
  inhomogeneity: instantaneous
  instability: any-location
  correction: mean
  given:
    # The paper's instability comes from a faster log than the readings that it prints.
    - {setpoint: 40, reference_temperature: 39.923, instability: 0.334}
budget:
  coverage: 0.95
  dof_rounding: nearest
  change:
    # The paper gives every term 14 degrees of freedom, and the standard's terms as one.
    sensor_cal: {label: "Standard (Pt100 and multimeter)", standard: 0.090, dof: 14}
    inhomogeneity: {dof: 14}
    instability: {dof: 14}
    radiation: {dof: 14}
  drop: [sensor_drift, self_heating, logger_cal, logger_drift, resolution, display, loading, display_resolution, ambient]
