package thermotwin.scenarios.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.recording.Series;
import thermotwin.scenarios.bench.internal.direct.DirectRun;
import thermotwin.scenarios.bench.internal.direct.LoggedSchedule;
import thermotwin.scenarios.bench.internal.direct.Readout;
import thermotwin.twin.Twin;
import thermotwin.twin.internal.fit.FreeParameter;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Segment;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.TwinSpec;

/**
 * What a twin would have written in a survey's log, given the times that the log does not state.
 * Random disturbances are left out: no other run would meet the same ones.
 */
final class LogModel {
  /** From the first set-point being given to the first scan; negative if the logger ran first. */
  static final String LEAD = "log_start_s";

  private static final double SETTLING_S = 4 * 3600;
  private static final List<String> RANDOM =
      List.of(
          "ambient.wander_k",
          "ambient.mains_percent",
          "ambient.gusts",
          "logger.noise_uv",
          "logger.noise_ohms");

  /** Where the log has no reading nothing is compared, and where it has one the wire was whole. */
  private static final Set<Fault.Kind> BREAKS =
      Set.of(Fault.Kind.OPEN_CIRCUIT, Fault.Kind.INTERMITTENT);

  private final LoggedCourse course;
  private final List<Integer> channels;

  LogModel(LoggedCourse course, List<Integer> channels) {
    this.course = course;
    this.channels = channels;
  }

  private static String switchName(int stage) {
    return "setpoint_" + (stage + 1) + "_given_s";
  }

  /** The twin with those of these values that are its own. */
  static TwinSpec with(TwinSpec twin, Map<String, Double> values) {
    TwinSpec changed = twin;
    for (Map.Entry<String, Double> value : values.entrySet()) {
      if (value.getKey().contains(".")) {
        changed = RecordEditor.withNumber(changed, value.getKey(), value.getValue());
      }
    }
    return changed;
  }

  /** Whether the log begins with the equipment as the twin starts: cold, and not on its way. */
  boolean startsAtRest(TwinSpec twin) {
    Double start = twin.equipment().startCelsius();
    double first = course.level[0];
    return start != null ? Math.abs(first - start) < 10 : first > 10 && first < 33;
  }

  /** Which of the channels lies nearest to a zone's control sensor. */
  int nearestToControl(TwinSpec twin, int zone) {
    Point control = twin.equipment().control().sensorPositionM(zone, twin.equipment().sizeM());
    List<Point> positions =
        channels.stream()
            .map(channel -> ((Sensor.Contact) twin.sensor(channel).orElseThrow()).positionM())
            .toList();
    return positions.indexOf(
        Collections.min(positions, Comparator.comparingDouble(control::distanceTo)));
  }

  /** The times that a log does not state. */
  List<FreeParameter> timings(TwinSpec twin) {
    double stepS = twin.resolution().stepS();
    double spreadS = 30 * stepS;
    double leadS = startsAtRest(twin) ? -course.idleS() + 0.0 : leadToReach(twin);
    List<FreeParameter> timings = new ArrayList<>();
    timings.add(
        FreeParameter.linear(
                LEAD, "s", leadS, Math.max(spreadS, Math.abs(leadS) / 4), -1e7, 2 * SETTLING_S)
            .withStep(0.02));
    for (int k = 1; k < course.stages.size(); k++) {
      // The controller acts once a step, so a smaller change would show nothing.
      timings.add(
          FreeParameter.linear(
                  switchName(k), "s", course.timesS[course.stages.get(k).from()], spreadS, 0, 1e9)
              .withStep(2 * stepS / spreadS));
    }
    return timings;
  }

  private double leadToReach(TwinSpec twin) {
    LoggedCourse.Stage first = course.stages.get(0);
    if (Math.abs(course.level[0] - first.plateauCelsius()) < 1 + 3 * first.rippleK()) {
      return SETTLING_S;
    }
    double[] timesS =
        IntStream.rangeClosed(0, 480).mapToDouble(i -> i * SETTLING_S / 480).toArray();
    List<double[]> readings = read(twin, List.of(new Segment(first.setpointCelsius(), 0)), timesS);
    double[] level =
        IntStream.range(0, timesS.length)
            .mapToDouble(
                i -> readings.stream().mapToDouble(sensor -> sensor[i]).average().orElseThrow())
            .toArray();
    return IntStream.range(0, timesS.length)
        .filter(i -> (level[i] - course.level[0]) * (level[0] - course.level[0]) <= 0)
        .mapToDouble(i -> timesS[i])
        .findFirst()
        .orElse(0);
  }

  /** Each channel's readings (°C) at the first {@code scans} times of the log. */
  List<double[]> readings(TwinSpec twin, Map<String, Double> values, int scans) {
    double leadS = values.getOrDefault(LEAD, 0.0);
    List<Segment> programme = new ArrayList<>();
    double givenS = 0;
    for (int k = 0; k < course.stages.size(); k++) {
      double nextS = Math.max(givenS, values.getOrDefault(switchName(k + 1), 0.0) + leadS);
      programme.add(new Segment(course.stages.get(k).setpointCelsius(), (nextS - givenS) / 60));
      givenS = nextS;
    }
    return read(
        with(twin, values),
        programme,
        Arrays.stream(course.timesS, 0, scans).map(time -> Math.max(0, time + leadS)).toArray());
  }

  private List<double[]> read(TwinSpec spec, List<Segment> programme, double[] timesS) {
    TwinSpec calm =
        spec.withFaults(
            spec.faults().stream().filter(fault -> !BREAKS.contains(fault.kind())).toList());
    for (String path : RANDOM) {
      calm = RecordEditor.withNumber(calm, path, 0);
    }
    DirectRun run =
        DirectRun.of(
            new Twin(calm, 0),
            Readout.unrounded(spec, channels),
            new LoggedSchedule(programme, Series.of(timesS)),
            timeS -> {});
    return IntStream.range(0, channels.size()).mapToObj(i -> run.readings(i).toArray()).toList();
  }
}
