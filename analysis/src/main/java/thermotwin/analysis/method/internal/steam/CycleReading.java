package thermotwin.analysis.method.internal.steam;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;

/** One sensor's reading in one scan of a cycle. */
record CycleReading(MeasuredChannel sensor, int scan) {

  /** The furthest beyond the band's limit on {@code side}, or on either if that is 0. */
  static Optional<CycleReading> worst(
      List<MeasuredChannel> sensors, IntStream scans, Band band, int side) {
    return scans
        .boxed()
        .flatMap(scan -> sensors.stream().map(sensor -> new CycleReading(sensor, scan)))
        .filter(one -> band.sideOf(one.value()) != 0 && band.sideOf(one.value()) * side >= 0)
        .max(Comparator.comparingDouble(one -> Math.abs(one.value() - one.limit(band))));
  }

  /**
   * The lowest reading that the hold cannot do without. A hold starts and ends on the lower limit,
   * so while it stays long enough, a low reading at either end would only shorten it.
   */
  static double decidingLow(CycleReadings cycle, Plateau plateau, SteamRules rules) {
    Stage stage = cycle.stage();
    double requiredS = rules.holdS(stage.setpoint()) - ScanTimes.JITTER_S;
    double leadS = rules.equilibrationS();
    Band band = rules.band(stage.setpoint());
    double[] coldest = plateau.hold().mapToDouble(scan -> cycle.coldest(scan, false)).toArray();
    List<Integer> coldestFirst =
        plateau
            .hold()
            .boxed()
            .sorted(Comparator.comparingDouble(scan -> coldest[scan - plateau.first()]))
            .toList();
    int first = plateau.first();
    int last = plateau.last();
    for (int scan : coldestFirst) {
      double value = coldest[scan - plateau.first()];
      if (scan < first || scan > last) {
        continue;
      } else if (plateau.byHand() || first == last || band.sideOf(value) < 0) {
        return value;
      }
      double sinceS = stage.timeS(scan) - stage.timeS(first);
      double untilS = stage.timeS(last) - stage.timeS(scan);
      if (sinceS <= leadS
          && scan < last
          && stage.timeS(last) - stage.timeS(scan + 1) >= requiredS) {
        first = scan + 1;
      } else if (untilS <= leadS
          && scan > first
          && stage.timeS(scan - 1) - stage.timeS(first) >= requiredS) {
        last = scan - 1;
      } else {
        return value;
      }
    }
    return Double.NaN;
  }

  double value() {
    return sensor.at(scan);
  }

  Message said(Stage stage, Band band) {
    return Message.of(
        "{sensor} read {reading:beyond limit} at {time:clock}{limit:hidden}",
        sensor.name(),
        value(),
        stage.timeS(scan),
        limit(band));
  }

  private double limit(Band band) {
    return band.limit(band.sideOf(value()));
  }
}
