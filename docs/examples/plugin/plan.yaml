format: 1
method: evenness
title: Evenness of a hot plate
setpoints: [120]
tolerance: 10
interval_s: 20
evenness: {max_span: 8}
instruments:
  logger: {model: acme-t20}
  controller: {model: watlow-f4t}
channels:
  - {name: Left, channel: 101, sensor: K, certificate: wire}
  - {name: Middle, channel: 102, sensor: K, certificate: wire}
  - {name: Right, channel: 103, sensor: K, certificate: wire}
certificates:
  wire: {number: W-1, due: 2027-01-12, expanded: 0.5, corrections: [[100, 0], [150, 0]]}
