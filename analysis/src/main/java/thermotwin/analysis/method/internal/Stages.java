package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

/** Divides a run among its set-points. */
public final class Stages {

  private Stages() {}

  /**
   * One stage a set-point, in the plan's order. A stage ends where the test sensors come nearer to
   * the next set-point and stay so for {@code stayS} or to the end of the run.
   */
  public static List<Stage> split(
      Plan plan, Series timesS, List<MeasuredChannel> probes, double stayS) {
    List<SetPoint> setpoints = plan.setpoints();
    Series level = setpoints.size() > 1 ? level(timesS, probes) : timesS;
    List<Stage> stages = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < setpoints.size(); i++) {
      int to =
          i + 1 < setpoints.size()
              ? boundary(timesS, level, from, setpoints.get(i), setpoints.get(i + 1), stayS)
              : timesS.size();
      stages.add(of(plan, i, timesS, probes, from, to));
      from = to;
    }
    return stages;
  }

  /** Scans {@code from} up to but not including {@code to}, corrected for one set-point. */
  public static Stage of(
      Plan plan, int index, Series timesS, List<MeasuredChannel> probes, int from, int to) {
    double setpoint = plan.setpoints().get(index).value();
    List<MeasuredChannel> corrected =
        probes.stream()
            .map(
                probe ->
                    Corrections.correct(
                        plan, probe.withValues(probe.values().slice(from, to)), setpoint))
            .toList();
    Series times = timesS.slice(from, to);
    return new Stage(plan, index, times, corrected, level(times, corrected));
  }

  /** As {@link #of}, converting only these scans of a recording. */
  public static Stage ofRaw(Plan plan, int index, Recording raw, int from, int to) {
    Recording part = raw.slice(from, to);
    return of(plan, index, part.timesS(), Probes.read(plan, part), 0, to - from);
  }

  /** The stages' corrected readings, joined again. */
  public static Recording join(List<Stage> stages, Recording raw) {
    Stage first = stages.get(0);
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < first.probes().size(); i++) {
      MeasuredChannel probe = first.probes().get(i);
      int index = i;
      Series values = joined(stages.stream().map(one -> one.probes().get(index).values()).toList());
      channels.add(
          new Channel(
              probe.name(),
              probe.role() == Role.AUXILIARY ? Unit.OTHER : Unit.of(first.plan().unit()),
              values));
    }
    return raw.withChannels(channels);
  }

  private static Series joined(List<Series> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Series head = joined(parts.subList(0, parts.size() / 2));
    Series tail = joined(parts.subList(parts.size() / 2, parts.size()));
    return Series.derived(
        head.size() + tail.size(),
        scan -> scan < head.size() ? head.get(scan) : tail.get(scan - head.size()));
  }

  private static int boundary(
      Series timesS, Series level, int from, SetPoint here, SetPoint next, double stayS) {
    int earliest =
        here.holdToS() == null ? from : Math.max(from, ScanTimes.scanAfter(timesS, here.holdToS()));
    int latest =
        next.holdFromS() == null
            ? timesS.size()
            : Math.max(earliest, ScanTimes.scanFrom(timesS, next.holdFromS()));
    boolean arrived = here.holdToS() != null;
    int since = -1;
    for (int scan = earliest; scan < latest; scan++) {
      double nearerToNext =
          Math.abs(level.get(scan) - here.value()) - Math.abs(level.get(scan) - next.value());
      if (nearerToNext <= 0) {
        arrived = true;
        since = -1;
      } else if (nearerToNext > 0 && arrived) {
        since = since < 0 ? scan : since;
        if (timesS.get(scan) - timesS.get(since) >= stayS) {
          break;
        }
      }
    }
    return since < 0 ? latest : since;
  }

  /** The median, so that one wild or dead sensor does not move it. */
  public static Series level(Series timesS, List<MeasuredChannel> probes) {
    Series[] tests =
        probes.stream()
            .filter(probe -> probe.role() == Role.TEST)
            .map(MeasuredChannel::values)
            .toArray(Series[]::new);
    Series.Builder level = new Series.Builder(timesS.size());
    double[] row = new double[tests.length];
    for (int scan = 0; scan < timesS.size(); scan++) {
      int count = 0;
      for (Series test : tests) {
        row[count] = test.get(scan);
        count += Double.isNaN(row[count]) ? 0 : 1;
      }
      Arrays.sort(row, 0, count);
      level.add(count == 0 ? Double.NaN : (row[(count - 1) / 2] + row[count / 2]) / 2);
    }
    return level.build();
  }
}
