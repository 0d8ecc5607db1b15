package thermotwin.analysis.method.internal.mapping;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.recording.Recording;

/** Made-up logs of a 2 to 8 °C store. */
final class Stores {
  static final double HOUR = 3600;
  static final String PLAN = "method: mapping\nsetpoints: [5]\ntolerance: 3\n";

  private Stores() {}

  /** With each sensor's own noise of up to ±0.1. */
  static Trace noisy(Trace trace) {
    return trace.plus((s, t) -> new SplittableRandom(1000 * (long) t + s).nextDouble(-0.1, 0.1));
  }

  /** From a time on, following a step to {@code target} with this time constant. */
  static Trace towards(Trace before, double fromS, double target, double constantS) {
    return (s, t) ->
        t <= fromS
            ? before.at(s, t)
            : target + (before.at(s, fromS) - target) * Math.exp((fromS - t) / constantS);
  }

  static Recording sample(String file) {
    return LogFile.read(
            Path.of("src/test/resources/thermotwin/analysis/method/mapping", file),
            LogOptions.DEFAULT)
        .recording();
  }

  static MappingPoint point(Assessment assessment) {
    return (MappingPoint) assessment.points().get(0);
  }

  static List<String> kinds(Assessment assessment) {
    MadeUp.assertPhasesRunEndToEnd(assessment);
    return assessment.account().phases().stream().map(Phase::kind).toList();
  }
}
