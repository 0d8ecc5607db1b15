package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.recording.Series;

/** Names every stretch of a steriliser's log, end to end. */
final class SteamTimeline {
  static final String IDLE = "idle";
  static final String NOT_LOGGED = "not-logged";
  static final String AIR_REMOVAL = "air-removal";
  static final String EQUILIBRATION = "equilibration";
  static final String ABORTED = "aborted";
  static final String DECLARED = "declared";

  private final Series timesS;
  private final double pauseS;
  private final List<Phase> phases = new ArrayList<>();

  /** The scan at which the next phase starts. */
  private int at;

  SteamTimeline(Series timesS, SteamRules rules) {
    this.timesS = timesS;
    this.pauseS = rules.pauseS();
  }

  void addDeclared(CycleAttempt attempt, String reason) {
    idleUntil(attempt.rises());
    until(attempt.rests(), DECLARED, Message.verbatim(reason));
  }

  void add(CycleAttempt attempt, Optional<Plateau> found, Exhaust exhaust) {
    if (attempt.isEmpty()) {
      return;
    }
    idleUntil(attempt.rises());
    Plateau plateau = found.orElse(null);
    if (plateau == null) {
      boolean aborted = attempt.over() && attempt.kind() != CycleAttempt.Kind.UNEXPLAINED;
      until(
          attempt.rests(),
          aborted ? ABORTED : Phase.UNEXPLAINED,
          Message.of("A heating to {peak:temperature 1} without a hold.", attempt.peak()));
      return;
    }
    int first = attempt.from() + plateau.first();
    until(
        Math.min(attempt.comesUp(), first),
        AIR_REMOVAL,
        Message.of("Short pulses, each followed at once by the next rise."));
    until(
        Math.min(attempt.from() + plateau.start(), first),
        Phase.APPROACH,
        Message.of("The come-up, until the reference sensor reaches the band."));
    until(first, EQUILIBRATION, Message.of("From the reference sensor's arrival to the hold."));
    until(
        attempt.from() + plateau.last(),
        Phase.HOLD,
        plateau.byHand()
            ? Message.of("Set by hand.")
            : Message.of("From the load's arrival in the band until it leaves for good."));
    if (exhaust == Exhaust.SEEN) {
      until(attempt.rests(), Phase.COOL_DOWN, Message.of("The load falls without a pause."));
    } else if (plateau.byHand()) {
      until(attempt.rests(), DECLARED, Message.of("After the hold that was set by hand."));
    } else {
      until(attempt.rests(), Phase.UNEXPLAINED, Message.of("The log shows no exhaust."));
    }
  }

  /** With what is left after the last cycle. */
  List<Phase> finished() {
    idleUntil(timesS.size() - 1);
    return phases;
  }

  private void idleUntil(int end) {
    Message idle = Message.of("No steam is let in.");
    for (int scan = at; scan < end; scan++) {
      if (timesS.get(scan + 1) - timesS.get(scan) > pauseS) {
        until(scan, IDLE, idle);
        until(scan + 1, NOT_LOGGED, Message.of("The log has no scans."));
      }
    }
    until(end, IDLE, idle);
  }

  private void until(int scan, String kind, Message reason) {
    if (scan > at) {
      phases.add(new Phase(kind, timesS.get(at), timesS.get(scan), reason));
      at = scan;
    }
  }
}
