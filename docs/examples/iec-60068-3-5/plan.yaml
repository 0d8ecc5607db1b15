# A chamber's data sheet as a plan, for the made-up logs beside it.
method: iec-60068-3-5
title: Temperature chamber at 85 and -20 °C
equipment: {name: Temperature chamber, work_zone: {size_m: [0.64, 0.64, 0.8], origin_m: [0.08, 0.08, 0.1]}, load: Empty}
setpoints: [85, -20]
tolerance: 2
iec60068:
  chamber_size_m: [0.8, 0.8, 1]
  response_time_s: 20
  max_fluctuation: 0.6
  max_gradient: 2
  min_cooling_rate: 2
channels:
  - {name: Corner 1, corrected: true, position_m: [0.08, 0.08, 0.1]}
  - {name: Corner 2, corrected: true, position_m: [0.72, 0.08, 0.1]}
  - {name: Corner 3, corrected: true, position_m: [0.08, 0.72, 0.1]}
  - {name: Corner 4, corrected: true, position_m: [0.72, 0.72, 0.1]}
  - {name: Corner 5, corrected: true, position_m: [0.08, 0.08, 0.9]}
  - {name: Corner 6, corrected: true, position_m: [0.72, 0.08, 0.9]}
  - {name: Corner 7, corrected: true, position_m: [0.08, 0.72, 0.9]}
  - {name: Corner 8, corrected: true, position_m: [0.72, 0.72, 0.9]}
  - {name: Centre, corrected: true, position_m: [0.4, 0.4, 0.5]}
budget:
  change:
    sensor_cal: {expanded: 0.15, k: 2}
    sensor_drift: {half_width: 0.05}
