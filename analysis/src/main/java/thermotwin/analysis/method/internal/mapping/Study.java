package thermotwin.analysis.method.internal.mapping;

import java.util.Objects;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.MappingOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Series;

/**
 * The scans of a stage that are judged: all of them, but for those that show themselves to be a
 * {@link Passage} or a {@link Withdrawal}. {@code first} is greater than {@code last} if there are
 * none.
 */
record Study(Stage stage, int first, int last, boolean byHand) {

  static Study of(Stage stage, RuleBook rules) {
    Double fromS = stage.setpoint().holdFromS();
    Double toS = stage.setpoint().holdToS();
    if (fromS != null && toS != null) {
      int first = stage.scanFrom(fromS - ScanTimes.JITTER_S);
      return new Study(
          stage, first, Math.max(first - 1, stage.scanUpTo(toS + ScanTimes.JITTER_S)), true);
    }
    return found(stage, rules);
  }

  /** Whatever period the plan sets by hand. */
  static Study found(Stage stage, RuleBook rules) {
    Study whole = new Study(stage, 0, stage.scans() - 1, false);
    Band range = Mapping.range(stage.plan(), stage.setpoint()).orElse(null);
    if (range == null || whole.scans() == 0) {
      return whole;
    }
    MappingRoom room = MappingRoom.around(range, stage.plan().unit(), rules);
    int first =
        stage.index() == 0
            ? Passage.approach(whole, range, room, rules)
            : Passage.transition(whole, range, 1, rules);
    int last =
        stage.sideOfNext() == 0
            ? new Withdrawal(stage, range, room, rules).start().orElse(whole.last())
            : Passage.transition(whole, range, -1, rules);
    return new Study(stage, first, Math.max(first, last), false);
  }

  /** How long it must last. A power cut does not count towards the rule's minimum. */
  double requiredS(RuleBook rules) {
    Plan plan = stage.plan();
    double withoutPowerS =
        plan.mapping().powerCuts().stream()
            .mapToDouble(cut -> Math.min(cut.toS(), endS()) - Math.max(cut.fromS(), startS()))
            .filter(overlap -> overlap > 0)
            .sum();
    return Math.max(
        3600 * rules.value(area(rules) + "_h") + withoutPowerS,
        60 * Objects.requireNonNullElse(plan.holdMin(), 0.0));
  }

  /** As the rules' names begin. */
  String area(RuleBook rules) {
    MappingOptions.Area area = stage.plan().mapping().area();
    boolean cold =
        area == null
            ? stage.plan().unit().toCelsius(stage.setpoint().value()) < rules.value("cold_below_c")
            : area == MappingOptions.Area.COLD_ROOM;
    return cold ? "cold_room" : "warehouse";
  }

  /** Whether sensors are on their way in before it. */
  boolean followsPassage() {
    return !byHand && first > 0;
  }

  boolean precedesTransition() {
    return !byHand && stage.sideOfNext() != 0;
  }

  boolean endsInWithdrawal() {
    return !byHand && stage.sideOfNext() == 0 && last < stage.scans() - 1;
  }

  int scans() {
    return last - first + 1;
  }

  double startS() {
    return scans() == 0 ? Double.NaN : stage.timeS(first);
  }

  double endS() {
    return scans() == 0 ? Double.NaN : stage.timeS(last);
  }

  double durationS() {
    return scans() == 0 ? 0 : endS() - startS();
  }

  Series slice(Series all) {
    return all.slice(first, last + 1);
  }
}
