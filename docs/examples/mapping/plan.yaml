# A cold room with a door test and a power-failure test, for the made-up logs beside it.
method: mapping
title: Cold room, 2 to 8 °C
equipment: {name: Cold room, work_zone: {size_m: [3, 4, 2.4]}, load: Half full}
setpoints: [5]
tolerance: 3
mapping:
  door_openings: [{from_s: 28800, to_s: 29400}]
  power_cuts: [{from_s: 97200, to_s: 104400}]
  min_holdover_min: 45
channels:
  - {name: Door low, corrected: true, position_m: [0.2, 0.2, 0.2]}
  - {name: Door high, corrected: true, position_m: [0.2, 0.2, 2.2]}
  - {name: Centre, corrected: true, position_m: [1.5, 2, 1.2]}
  - {name: Side, corrected: true, position_m: [2.8, 2, 1.2]}
  - {name: Back low, corrected: true, position_m: [2.8, 3.8, 0.2]}
  - {name: Evaporator, corrected: true, position_m: [1.5, 3.8, 2.2]}
budget:
  change:
    sensor_cal: {expanded: 0.2, k: 2}
    resolution: {half_width: 0.05}
