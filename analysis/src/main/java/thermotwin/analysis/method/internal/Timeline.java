package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Phase;

/** Names every stretch of a survey's log, from its first scan to its last. */
public final class Timeline {
  /** What follows a hold that was set by hand, while the sensors are still steady. */
  private static final String AFTER_HOLD = "after-hold";

  private final List<Phase> phases = new ArrayList<>();
  private double untilS = Double.NaN;

  /** Adds the next set-point, whose figures come from the whole of its hold. */
  public Timeline add(Course course) {
    return add(course, course.hold().map(Hold::first).orElse(0));
  }

  /** Adds the next set-point, whose figures are taken from scan {@code first} of its hold on. */
  public Timeline add(Course course, int first) {
    Stage stage = course.stage();
    if (stage.scans() == 0) {
      return this;
    }
    untilS = Double.isNaN(untilS) ? stage.timeS(0) : untilS;
    double endS = stage.timeS(stage.scans() - 1);
    double setpoint = stage.setpoint().value();
    Hold hold = course.hold().orElse(null);
    if (hold == null) {
      reach(endS, Phase.APPROACH, Message.of("No hold at {setpoint:temperature}.", setpoint));
      return this;
    }
    continueTransition(stage.timeS(Math.min(hold.entry(), first)));
    reach(
        stage.timeS(first),
        Phase.APPROACH,
        Message.of("The sensors reach {setpoint:temperature} and settle.", setpoint));
    phases.add(
        new Phase(
            Phase.HOLD,
            untilS,
            stage.timeS(hold.last()),
            Message.of(
                "At {setpoint:temperature}{hand:if , set by hand}.", setpoint, hold.byHand())));
    untilS = stage.timeS(hold.last());
    Departure departure = course.departure().orElse(null);
    reach(
        departure == null ? endS : stage.timeS(course.foundEnd()),
        AFTER_HOLD,
        Message.of("Left out of the hold that was set by hand."));
    if (departure != null) {
      reach(
          endS,
          departure.kind(course.target()),
          departure.rule() == Departure.Rule.UNEXPLAINED
              ? Message.of("The sensors leave the band, but {why}.", departure.reason())
              : departure.reason());
    }
    return this;
  }

  public void report(Findings findings) {
    phases.forEach(findings::add);
  }

  /** A stage ends half-way to the next set-point, and the ramp goes on to its band. */
  private void continueTransition(double toS) {
    int last = phases.size() - 1;
    if (last >= 0 && phases.get(last).kind().equals(Phase.TRANSITION) && toS > untilS) {
      Phase ramp = phases.get(last);
      phases.set(last, new Phase(ramp.kind(), ramp.fromS(), toS, ramp.reason()));
      untilS = toS;
    }
  }

  private void reach(double toS, String kind, Message reason) {
    if (toS > untilS) {
      phases.add(new Phase(kind, untilS, toS, reason));
      untilS = toS;
    }
  }
}
