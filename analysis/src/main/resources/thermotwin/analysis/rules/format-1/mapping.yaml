# The rules by which runs of format 1 are judged. Never change this file.
format: 1
standard: WHO TRS 961, annex 9, supplement 8
version: "2026-12"
rules:
  cold_room_h:
    title: least duration in a cold or freezer room (h)
    value: 24
    source: published summary of the supplement
    confirmed: true
  warehouse_h:
    title: least duration in a warehouse (h)
    value: 168
    source: published summary of the supplement
    confirmed: true
  max_interval_min:
    title: longest time between readings (min)
    value: 15
    source: published summary of the supplement
    confirmed: true
  grid_m:
    title: largest grid spacing (m)
    value: 10
    source: published summary of the supplement
    confirmed: true
  loggers:
    title: the loggers' calibration
    columns: [points, max_error_k]
    rows: [[3, 0.5]]
    source: published summary of the supplement
    confirmed: true
  door_allowance_min:
    title: longest excursion allowed after a door opening (min)
    value: 30
    source: published summary of the supplement
    confirmed: true
  lag_min:
    title: time after a door closes or power returns in which an excursion may still begin (min)
    value: 10
    source: Thermotwin's own choice
    confirmed: false
  recovery_min:
    title: longest recovery after the power returns (min)
    value: 240
    source: Thermotwin's own choice
    confirmed: false
  settling_min:
    title: time that single sensors may lag the others at the start and end (min)
    value: 60
    source: Thermotwin's own choice
    confirmed: false
  mkt_activation_k:
    title: ΔH/R of the mean kinetic temperature (K)
    value: 10000
    source: USP 29, chapter 1160
    confirmed: true
  cold_room_mkt_window_h:
    title: window of the mean kinetic temperature for cold goods (h)
    value: 24
    source: recalled
    confirmed: false
  warehouse_mkt_window_h:
    title: window of the mean kinetic temperature at room temperature (h)
    value: 720
    source: report of a USP stimuli article
    confirmed: true
