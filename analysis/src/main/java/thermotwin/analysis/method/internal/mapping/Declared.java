package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.plan.MappingOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;

/** A door opening or a power cut that the plan, or a door switch, declares. */
record Declared(MappingPoint.Cause kind, double fromS, double toS) {
  private static final double SWITCHED_ON = 0.5;

  /** Power cuts first, since they explain more. */
  static List<Declared> inPlan(Plan plan) {
    return Stream.concat(
            plan.mapping().powerCuts().stream().map(cut -> of(MappingPoint.Cause.POWER_CUT, cut)),
            plan.mapping().doorOpenings().stream().map(door -> of(MappingPoint.Cause.DOOR, door)))
        .toList();
  }

  /** Those in the plan, then those of its door switch. */
  static List<Declared> all(Plan plan, Recording recording, List<MeasuredChannel> probes) {
    List<Declared> all = new ArrayList<>(inPlan(plan));
    String switchName = plan.mapping().doorChannel();
    if (switchName != null) {
      all.addAll(
          whileOn(
              recording.timesS(),
              Locations.signal("mapping.door_channel", switchName, plan, recording, probes)));
    }
    return all;
  }

  private static Declared of(MappingPoint.Cause kind, MappingOptions.Period period) {
    return new Declared(kind, period.fromS(), period.toS());
  }

  /** The stretches in which a switch is on, from the scan before to the scan after. */
  private static List<Declared> whileOn(Series timesS, Series signal) {
    List<Declared> openings = new ArrayList<>();
    int since = -1;
    for (int scan = 0; scan <= signal.size(); scan++) {
      boolean on = scan < signal.size() && signal.get(scan) > SWITCHED_ON;
      if (on && since < 0) {
        since = Math.max(0, scan - 1);
      } else if (!on && since >= 0) {
        double toS = timesS.get(Math.min(scan, signal.size() - 1));
        openings.add(new Declared(MappingPoint.Cause.DOOR, timesS.get(since), toS));
        since = -1;
      }
    }
    return openings;
  }

  boolean isDoor() {
    return kind == MappingPoint.Cause.DOOR;
  }

  boolean touches(Study study) {
    return toS >= study.startS() && fromS <= study.endS();
  }
}
