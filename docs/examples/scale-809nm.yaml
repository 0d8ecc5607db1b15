# Temperatures: Willmott et al., Meas. Sci. Technol. 27, 094002 (2016).
# Signals: Planck's law integrated over the band.
points:
  - {name: Co-C, celsius: 1324.24, expanded: 0.13, k: 2, signal: 3.76494386684e-6}
  - {name: Pt-C, celsius: 1738.28, expanded: 0.18, k: 2, signal: 3.69169715814e-5}
  - {name: Re-C, celsius: 2474.38, expanded: 0.35, k: 2, signal: 3.93494294799e-4}
band: {center_nm: 809, fwhm_nm: 88.4}
at: [{celsius: 1150}, {signal: 1.01961796769e-4}, {celsius: 2600}]
