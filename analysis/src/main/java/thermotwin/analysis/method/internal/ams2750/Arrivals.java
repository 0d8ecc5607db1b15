package thermotwin.analysis.method.internal.ams2750;

import thermotwin.analysis.method.internal.Hold;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;

/**
 * The scans at which the first sensor reaches the band, the last one does, and all are in it
 * together.
 */
record Arrivals(int first, int last, int together) {
  static Arrivals of(Stage stage, Band band, Hold hold) {
    int together = hold.entry();
    while (together < hold.exit() && !stage.allWithin(band, together)) {
      together++;
    }
    int earliest = together;
    int latest = 0;
    for (MeasuredChannel sensor : stage.scanned()) {
      int comesFrom = band.sideOf(sensor.values().valid().findFirst().orElse(Double.NaN));
      for (int scan = 0; scan <= together; scan++) {
        if (!Double.isNaN(sensor.at(scan))
            && (comesFrom == 0 || band.sideOf(sensor.at(scan)) != comesFrom)) {
          earliest = Math.min(earliest, scan);
          latest = Math.max(latest, scan);
          break;
        }
      }
    }
    return new Arrivals(earliest, Math.max(earliest, latest), together);
  }

  double recoveryS(Stage stage) {
    return stage.timeS(together) - stage.timeS(0);
  }

  double lagS(Stage stage) {
    return stage.timeS(last) - stage.timeS(first);
  }
}
