package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.point.ComparisonPoint;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.FixedPoint;

/** Names every stretch of a run: the plateaus and holds that count, and what lies between them. */
final class ScalePhases {
  private static final String MELT = "melt";
  private static final String FREEZE = "freeze";

  private ScalePhases() {}

  /** End to end, with the plateaus as one sensor saw them. */
  static List<Phase> of(Series timesS, List<Realisation> cells, List<ComparisonPoint> holds) {
    if (timesS.size() == 0) {
      return List.of();
    }
    double atS = timesS.get(0);
    double endS = timesS.get(timesS.size() - 1);
    List<Phase> phases = new ArrayList<>();
    for (Phase next : counted(cells, holds)) {
      if (next.fromS() > atS) {
        phases.add(
            phases.isEmpty()
                ? new Phase(
                    Phase.APPROACH,
                    atS,
                    next.fromS(),
                    Message.of("Before the first plateau or hold."))
                : between(atS, next.fromS()));
        atS = next.fromS();
      }
      double toS = Math.min(next.toS(), endS);
      if (toS > atS) {
        phases.add(new Phase(next.kind(), atS, toS, next.reason()));
        atS = toS;
      }
    }
    if (phases.isEmpty()) {
      phases.add(new Phase(Phase.UNEXPLAINED, atS, endS, Message.of("No sensor has a scale.")));
    } else if (atS < endS) {
      phases.add(between(atS, endS));
    }
    return phases;
  }

  private static Phase between(double fromS, double toS) {
    return new Phase(Phase.TRANSITION, fromS, toS, Message.of("No result rests on it."));
  }

  private static List<Phase> counted(List<Realisation> cells, List<ComparisonPoint> holds) {
    List<Phase> counted = new ArrayList<>();
    for (Realisation cell : cells) {
      String kind = cell.cell().cell().transition() == FixedPoint.Transition.FREEZE ? FREEZE : MELT;
      Message reason = Message.of("A plateau of {cell}.", cell.name());
      cell.plateaus()
          .forEach(one -> counted.add(new Phase(kind, one.startS(), one.endS(), reason)));
    }
    for (ComparisonPoint hold : holds) {
      Message reason = Message.of("The source is read at {setpoint:temperature}.", hold.setpoint());
      counted.add(new Phase(Phase.HOLD, hold.holdStartS(), hold.holdEndS(), reason));
    }
    counted.sort(Comparator.comparingDouble(Phase::fromS));
    return counted;
  }
}
