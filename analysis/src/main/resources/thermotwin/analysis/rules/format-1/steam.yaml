# The rules by which runs of format 1 are judged. Never change this file.
format: 1
standard: EN 285
version: "2026-12"
rules:
  hold:
    title: least holding time
    columns: [from_c, hold_min]
    rows: [[134, 3], [126, 10], [121, 15]]
    source: a validation provider's summary of EN 285
    confirmed: true
  band_k:
    title: band above the sterilisation temperature (K)
    value: 3
    source: recalled
    confirmed: false
  spread_k:
    title: largest difference between points in the hold (K)
    value: 2
    source: recalled
    confirmed: false
  equilibration:
    title: longest equilibration time
    columns: [up_to_litres, limit_s]
    rows: [[800, 15], [1000000000, 30]]
    source: 30 s from a validation forum; 15 s recalled
    confirmed: false
  above_pack:
    title: excess above the test pack
    columns: [early_s, early_k, later_k]
    rows: [[60, 5, 2]]
    source: recalled
    confirmed: false
  saturation:
    title: saturation temperature, t = a − b/(ln(P/MPa) − c) − d
    columns: [a, b, c, d]
    rows: [[42.6776, 3892.7, 9.48654, 273.27]]
    source: recalled
    confirmed: false
  f0:
    title: reference temperature and z-value of F0
    columns: [reference_c, z_k]
    rows: [[121.1, 10]]
    source: published guide to autoclave validation
    confirmed: true
  max_interval_s:
    title: longest time between readings (s)
    value: 15
    source: Thermotwin's own choice
    confirmed: false
