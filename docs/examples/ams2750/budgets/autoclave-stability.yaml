# Figures: García-López and Álvarez-Tey, doi:10.3390/aerospace10110915.
title: Stability of the published autoclave
unit: K
k: 2
round_up_to: 0.1
inputs:
  resolution: {label: Logger resolution, group: Logger, half_width: 0.1}
  s_n: {label: Scatter over time, group: Equipment, standard: 0.4125}
