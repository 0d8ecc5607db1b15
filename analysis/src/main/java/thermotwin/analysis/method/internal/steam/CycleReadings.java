package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.recording.Series;

/**
 * One cycle's corrected readings, by their part in the test.
 *
 * @param load the test sensors that must hold the band, the reference among them
 * @param saturation the temperature that the pressure implies
 */
record CycleReadings(
    Stage stage,
    MeasuredChannel reference,
    List<MeasuredChannel> load,
    Optional<MeasuredChannel> abovePack,
    Optional<Series> saturation) {
  private static final Pattern DRAIN =
      Pattern.compile("drain|discharge|(?<![a-z])ref", Pattern.CASE_INSENSITIVE);

  /** The reference sensor that the plan names, else the only one called drain or reference. */
  static Optional<String> referenceName(Plan plan, List<PlannedChannel> channels) {
    List<String> names = Locations.names(Locations.tests(channels));
    if (plan.referenceChannel() != null) {
      return Optional.of(Locations.named("reference_channel", plan.referenceChannel(), names));
    }
    List<String> called = names.stream().filter(name -> DRAIN.matcher(name).find()).toList();
    return called.size() == 1 ? Optional.of(called.get(0)) : Optional.empty();
  }

  static Optional<String> abovePackName(Plan plan, List<PlannedChannel> channels) {
    List<String> names = new ArrayList<>(Locations.names(Locations.tests(channels)));
    referenceName(plan, channels).ifPresent(names::remove);
    Optional<String> name =
        Optional.ofNullable(plan.steam().abovePack())
            .map(given -> Locations.named("steam.above_pack", given, names));
    if (name.isPresent() && Locations.tests(channels).size() < 2) {
      throw InputError.ofKey(
              "steam.above_pack", "no-reference", "needs another test sensor as the reference")
          .exception();
    }
    return name;
  }

  /** Without a named reference, the first sensor to arrive gives the longest equilibration. */
  static CycleReadings of(Stage stage, Band band, Optional<Series> saturation) {
    List<PlannedChannel> channels = stage.probes().stream().map(MeasuredChannel::channel).toList();
    String above = abovePackName(stage.plan(), channels).orElse(null);
    String named = referenceName(stage.plan(), channels).orElse(null);
    List<MeasuredChannel> load =
        stage.tests().stream().filter(probe -> !probe.name().equals(above)).toList();
    MeasuredChannel reference =
        load.stream()
            .filter(probe -> named == null || probe.name().equals(named))
            .min(Comparator.comparingInt(probe -> firstAtOrAbove(probe.values(), band)))
            .orElseThrow();
    return new CycleReadings(
        stage,
        reference,
        load,
        stage.tests().stream().filter(probe -> probe.name().equals(above)).findFirst(),
        saturation);
  }

  /** The first scan that has reached the band; the number of scans if none has. */
  static int firstAtOrAbove(Series values, Band band) {
    return IntStream.range(0, values.size())
        .filter(scan -> reached(values.get(scan), band))
        .findFirst()
        .orElse(values.size());
  }

  static boolean reached(double reading, Band band) {
    return !Double.isNaN(reading) && band.sideOf(reading) >= 0;
  }

  /** The readings of one scan that are not missing. */
  DoubleSummaryStatistics at(int scan, boolean withSaturation) {
    DoubleSummaryStatistics readings =
        load.stream()
            .mapToDouble(probe -> probe.at(scan))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    saturation
        .filter(series -> withSaturation && !Double.isNaN(series.get(scan)))
        .ifPresent(series -> readings.accept(series.get(scan)));
    return readings;
  }

  double coldest(int scan, boolean withSaturation) {
    DoubleSummaryStatistics readings = at(scan, withSaturation);
    return readings.getCount() == 0 ? Double.NaN : readings.getMin();
  }

  double spread(int scan, boolean withSaturation) {
    DoubleSummaryStatistics readings = at(scan, withSaturation);
    return readings.getCount() == 0 ? Double.NaN : readings.getMax() - readings.getMin();
  }

  /** The stage with only the sensors that must hold the band. */
  Stage loadOnly() {
    return stage.withProbes(load);
  }
}
