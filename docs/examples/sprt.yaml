# Deviation coefficients: Isotech's sample certificate, isotech.co.uk/icarus/samplecertlong.htm.
# The resistance is a nominal one.
kind: sprt
rtpw_ohms: 25.5
deviations:
  - {subrange: 5, a: -2.79669475795774e-4, b: -3.199472366290438e-4}
  - {subrange: 7, a: -2.982376094442697e-4, b: -2.3472161369208e-5, c: 5.058518332814592e-6}
