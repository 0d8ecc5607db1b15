package thermotwin.scenarios.validation.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.point.AccuracyPoint;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.scenarios.validation.internal.trial.Field;
import thermotwin.scenarios.validation.internal.trial.Measurands;
import thermotwin.scenarios.validation.internal.trial.MethodSupport;
import thermotwin.scenarios.validation.internal.trial.Trial;
import thermotwin.scenarios.validation.internal.trial.TruthLog;
import thermotwin.scenarios.world.World;
import thermotwin.twin.Twin;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.TwinSpec;

/** The differences of a system accuracy test. */
public final class AccuracyMeasurands implements Measurands {
  /** Registers them. */
  public static final class Support implements MethodSupport {
    @Override
    public String method() {
      return "ams2750-sat";
    }

    @Override
    public Measurands measurands(Plan plan, TwinSpec design) {
      return new AccuracyMeasurands(plan);
    }
  }

  private static final String TRUTH =
      "the process indication, less any modification offset, minus the true temperature at the process sensor's tip, averaged over the scans of the test";

  /** A process sensor, and its test sensor if the plan names one. */
  private record Pair(String process, @Nullable String test) {
    boolean is(AccuracyPoint.Comparison comparison) {
      return process.equals(comparison.process())
          && (test == null || test.equals(comparison.test()));
    }
  }

  private final Plan plan;
  private final List<Pair> pairs;

  private AccuracyMeasurands(Plan plan) {
    this.plan = plan;
    pairs =
        plan.sat().pairs().isEmpty()
            ? plan.channels().stream()
                .filter(channel -> channel.role() == Role.PROCESS)
                .map(channel -> new Pair(channel.name(), null))
                .toList()
            : plan.sat().pairs().stream()
                .map(pair -> new Pair(pair.process(), pair.test()))
                .distinct()
                .toList();
  }

  @Override
  public List<Measurand> list() {
    boolean shared = pairs.stream().map(Pair::process).distinct().count() < pairs.size();
    List<Measurand> all = new ArrayList<>();
    for (int point = 0; point < plan.setpoints().size(); point++) {
      for (Pair pair : pairs) {
        String which =
            pairs.size() == 1 ? "" : ":" + pair.process() + (shared ? "/" + pair.test() : "");
        all.add(new Measurand("difference" + which + Measurands.at(plan, point), TRUTH));
      }
    }
    return all;
  }

  /** Each process sensor's tip, where it really is, and last the controller's unrounded display. */
  @Override
  public List<DoubleUnaryOperator> gauges(World world, Twin twin) {
    List<DoubleUnaryOperator> gauges = new ArrayList<>();
    TwinSpec spec = world.twin();
    for (Pair pair : pairs) {
      if (pair.process().equals(Plan.CONTROLLER)) {
        Point tip = spec.equipment().control().sensorPositionM(0, spec.equipment().sizeM());
        gauges.add(twin.gauge(tip, Sensor.Mount.FLUID));
      } else {
        Sensor.Contact sensor =
            Field.sensorOn(
                spec,
                plan.channels().stream()
                    .filter(channel -> channel.name().equals(pair.process()))
                    .findFirst()
                    .orElseThrow());
        gauges.add(twin.gauge(sensor.positionM(), sensor.mount()));
      }
    }
    gauges.add(timeS -> twin.displayCelsius(timeS, 0));
    return gauges;
  }

  @Override
  public Trial compare(World world, Assessment assessment, TruthLog truth) {
    List<Trial.Statement> statements = new ArrayList<>();
    Trial.Conformance conformance = Trial.Conformance.CONFORMS;
    Ams2750Options.Offset offset = plan.ams2750().modificationOffset();
    for (PointResult result : assessment.points()) {
      AccuracyPoint point = (AccuracyPoint) result;
      double[] scansS =
          assessment
              .corrected()
              .timesS()
              .valid()
              .filter(timeS -> timeS >= point.holdStartS() && timeS <= point.holdEndS())
              .toArray();
      for (int i = 0; i < pairs.size(); i++) {
        AccuracyPoint.Comparison found =
            point.comparisons().stream().filter(pairs.get(i)::is).findFirst().orElse(null);
        if (found == null) {
          statements.add(Trial.Statement.NONE);
          conformance = conformance.and(Trial.Conformance.UNKNOWN);
          continue;
        }
        double indicated =
            found.process().equals(Plan.CONTROLLER)
                ? mean(truth, pairs.size(), scansS) - (offset == null ? 0 : offset.asLeft())
                : found.processReading();
        double difference = indicated - mean(truth, i, scansS);
        statements.add(
            new Trial.Statement(found.difference(), found.uncertainty(), difference, Double.NaN));
        conformance = conformance.and(Trial.Conformance.of(found.limits().sideOf(difference) == 0));
      }
    }
    return Trial.of(assessment, statements, Trial.Reality.of(conformance));
  }

  private static double mean(TruthLog truth, int column, double[] timesS) {
    return Arrays.stream(timesS).map(timeS -> truth.at(column, timeS)).average().orElse(Double.NaN);
  }
}
