format: 1
title: Melt the fixed points
level: audit
briefing: >
  Calibrate three radiation thermometers on Co-C, Pt-C and Re-C, and compare them from 1000 to
  2600 °C. Each cell melts and freezes twice; the whole programme takes about six and a half hours.
  Analyse the readings when it has ended. The thermometers pass if every |En| is at most 1.
scenario: fixed-point-scale
cases:
  - {verdict: pass}
  - changes: {"twin.sensors[1].optics.misalignment_mm": 1.6}
    diagnosis: "thermometer: misaligned"
    sensor: S1-UoS
    clue: In the viewfinder its spot lies on the edge of the cell's aperture.
    verdict: fail
    lesson: A spot that leaves the small cavity sees the cooler wall, which the large blackbody does not repeat.
  - changes: {"twin.sensors[0].optics.defocus_mm": 90}
    diagnosis: "thermometer: out of focus"
    sensor: S1-LII
    clue: In the viewfinder the cell's aperture is blurred.
    verdict: fail
    lesson: Out of focus, the field of view is wider than the cavity, so the fixed points give low signals and the scale made from them reads high.
