package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

/** Made-up logs, one scan a minute, and plans for them. */
final class Logs {
  /** A sensor's reading at a minute. */
  interface Trace {
    double at(int sensor, int minute);
  }

  /** Nine sensors in a 1 m cube, on a reel and a logger whose corrections cancel. */
  static final String PLANNED =
      """
      date: 2026-01-31
      setpoints: [495]
      ams2750: {class: 2}
      equipment: {work_zone: {size_m: [1, 1, 1]}}
      instruments: {logger: {certificate: logger}}
      certificates:
        reel: {due: 2026-06-01, corrections: [[400, 0.5], [500, 0.5], [600, 0.5]]}
        logger: {due: 2026-06-01, errors: [[0, 0.5], [1000, 0.5]]}
      channels:
      """
          + IntStream.range(0, 9)
              .mapToObj(
                  i ->
                      "  - {name: T"
                          + i
                          + ", sensor: K, certificate: reel, uses: 0, position_m: "
                          + (i == 8 ? "[0.5, 0.5, 0.5]" : List.of(i & 1, i >> 1 & 1, i >> 2))
                          + "}\n")
              .collect(Collectors.joining());

  static final String BARE = "{setpoints: [495], tolerance: 5}";

  private Logs() {}

  static Recording log(int sensors, int minutes, Trace trace) {
    return new Recording(
        Series.of(IntStream.rangeClosed(0, minutes).mapToDouble(minute -> 60.0 * minute).toArray()),
        IntStream.range(0, sensors)
            .mapToObj(
                sensor ->
                    new Channel(
                        "T" + sensor,
                        Unit.CELSIUS,
                        Series.of(
                            IntStream.rangeClosed(0, minutes)
                                .mapToDouble(minute -> trace.at(sensor, minute))
                                .toArray())))
            .toList());
  }

  /**
   * Straight lines through (minute, temperature) pairs, with a spread between sensors and a little
   * noise.
   */
  static Trace profile(double... corners) {
    return (sensor, minute) -> {
      int i = 0;
      while (i + 4 < corners.length && minute > corners[i + 2]) {
        i += 2;
      }
      double share = Math.min(1, (minute - corners[i]) / (corners[i + 2] - corners[i]));
      return corners[i + 1]
          + share * (corners[i + 3] - corners[i + 1])
          + 0.25 * (sensor % 9 - 4)
          + 0.05 * new SplittableRandom(sensor * 100_003L + minute).nextGaussian();
    };
  }

  /** At 495 °C from minute 20 to 60, then cooling. */
  static Trace clean() {
    return profile(0, 20, 20, 495, 60, 495, 80, 200);
  }

  static Trace with(Trace trace, int sensor, int from, int to, double reading) {
    return (s, minute) ->
        (s == sensor || sensor < 0) && minute >= from && minute <= to
            ? reading
            : trace.at(s, minute);
  }

  static Assessment assess(String yaml, Recording log) {
    Assessment assessment = MadeUp.assess(yaml, log);
    // Whatever the data, a report can be made of it.
    assertThat(MadeUp.report(assessment).sections()).isNotEmpty();
    return assessment;
  }

  static UniformityPoint point(Assessment assessment) {
    return (UniformityPoint) assessment.points().get(0);
  }
}
