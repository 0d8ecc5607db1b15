# Rules that every method shares. A method's own file may not use these names.
format: 1
standard: Thermotwin
version: "2026-12"
rules:
  frozen_sensor:
    # A run of one value, at least this long, is frozen if the other sensors swing by swing_digits
    # (and readings × digits reaches swing_product) or move away by moved_digits, or if noise would
    # have kept it still only with this chance. After the hold a sensor may lag by lag_min.
    title: when a sensor counts as frozen
    columns: [readings, seconds, swing_digits, swing_product, moved_digits, lag_min, chance]
    rows: [[10, 60, 3, 80, 20, 10, 0.0000001]]
    source: Thermotwin's own choice
    confirmed: false
  frozen_logger:
    # A repeated row is frozen if this share of the readings changed in each scan before it, so that
    # as many changes are missing; or if it stops a curve in mid-step, in digits of at most fine_k.
    title: when a logger counts as frozen
    columns: [share_changing, missing_changes, step_digits, fine_k]
    rows: [[0.2, 30, 3, 0.2]]
    source: Thermotwin's own choice
    confirmed: false
  copied_column:
    # Equal columns must share this many jumps or turns, or this many changes of one digit. Columns
    # a constant apart must share noise: turns in this share of the scans, or a difference from every
    # other sensor that changes in that share of them.
    title: when a column counts as a copy
    columns: [jumps, changes, share_turning, share_differing]
    rows: [[10, 40, 0.5, 0.3]]
    source: Thermotwin's own choice
    confirmed: false
