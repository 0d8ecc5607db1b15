# A Pt100 calibrated on the freezing plateaus of tin and zinc.
format: 1
method: radiation-scale
title: A Pt100 at the tin and zinc points
setpoints: [224, 240, 224, 240, 224, 415, 425, 415, 425, 415]
interval_s: 15
instruments:
  logger: {model: keysight-34972a}
channels:
  - {name: PRT, channel: 101, sensor: ohms}
radiation:
  cells: [{cell: Sn}, {cell: Zn}]
  prt: {channel: PRT, rtpw_ohms: 100.0239, subrange: 8}
