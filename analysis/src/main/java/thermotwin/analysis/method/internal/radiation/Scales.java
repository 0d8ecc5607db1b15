package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.point.ComparisonPoint;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.uncertainty.Uncertainty;

/** What a run established: each sensor's scale, and how the thermometers compared. */
record Scales(
    Plan plan,
    List<ThermometerScale> calibrations,
    Optional<PrtCalibration> prt,
    List<ComparisonPoint> comparisons) {
  /** Whether there are thermometers, and every one of them has a scale. */
  static boolean complete(Plan plan, List<ThermometerScale> calibrations) {
    return !calibrations.isEmpty() && calibrations.size() == plan.radiation().thermometers().size();
  }

  /** NaN if nothing was compared. */
  double largestEn() {
    return comparisons.stream()
        .flatMap(point -> point.readings().stream())
        .mapToDouble(reading -> Math.abs(reading.en()))
        .filter(en -> !Double.isNaN(en))
        .max()
        .orElse(Double.NaN);
  }

  /**
   * The uncertainty of each thermometer if it read the blackbody at any temperature. Drift and the
   * detector's warmth are those of when the comparison passed it, or else of the end of the run.
   */
  List<Uncertainty> uncertaintiesAt(double celsius) {
    Series timesS = calibrations.get(0).pyrometer().timesS();
    List<ComparisonPoint> holds =
        comparisons.stream()
            .filter(point -> !point.userFurnace())
            .sorted(Comparator.comparingDouble(ComparisonPoint::setpoint))
            .toList();
    double passedS = holds.isEmpty() ? timesS.get(timesS.size() - 1) : holds.get(0).holdEndS();
    for (int i = 1; i < holds.size() && celsius > holds.get(i - 1).setpoint(); i++) {
      ComparisonPoint below = holds.get(i - 1);
      ComparisonPoint above = holds.get(i);
      double share =
          Math.min(1, (celsius - below.setpoint()) / (above.setpoint() - below.setpoint()));
      passedS = below.holdEndS() + share * (above.holdEndS() - below.holdEndS());
    }
    double timeS = passedS;
    return plan.budget()
        .evaluate(
            calibrations.stream()
                .map(one -> one.budgetAt(celsius, plan.radiation().blackbody(), timeS, 0))
                .toList());
  }

  /** Radiance temperatures on each scale; during a comparison, the source's own temperature. */
  Recording corrected(Recording recording) {
    List<Channel> channels = new ArrayList<>();
    for (ThermometerScale calibration : calibrations) {
      double[] celsius =
          calibration.pyrometer().signal().map(calibration.scale().curve()::celsiusAt).toArray();
      for (ComparisonPoint point : comparisons) {
        for (int scan = ScanTimes.scanFrom(recording.timesS(), point.holdStartS());
            scan < celsius.length && recording.timesS().get(scan) <= point.holdEndS();
            scan++) {
          celsius[scan] = calibration.read(scan, plan.radiation().sourceAt(point.setpoint()));
        }
      }
      channels.add(new Channel(calibration.name(), Unit.CELSIUS, Series.of(celsius)));
    }
    prt.ifPresent(
        one ->
            channels.add(
                new Channel(
                    one.name(), Unit.CELSIUS, one.ohms().map(one.conversion()::celsiusAt))));
    return channels.isEmpty() ? recording : recording.withChannels(channels);
  }
}
