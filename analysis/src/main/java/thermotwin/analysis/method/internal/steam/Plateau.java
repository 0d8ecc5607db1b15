package thermotwin.analysis.method.internal.steam;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * The scans of a cycle's plateau period: equilibration, then the hold.
 *
 * @param start the reference sensor reaches the sterilisation temperature
 * @param equilibrated every load sensor has
 * @param first the hold's first scan, and {@code last} its last
 */
record Plateau(int start, int equilibrated, int first, int last, boolean byHand) {

  /** The plateau that is judged: with the plan's own hold, or its guard band, where it has one. */
  static Optional<Plateau> of(CycleReadings cycle, SteamRules rules, Uncertainty reading) {
    Stage stage = cycle.stage();
    SetPoint setpoint = stage.setpoint();
    Band band = rules.band(setpoint);
    Optional<Plateau> found = find(cycle, band, rules);
    if (isSetWithin(setpoint, stage.timesS())) {
      return byHand(stage, found);
    }
    double guard =
        stage.plan().decision().judge(band.low(), band.low(), band.high(), reading).guardBand();
    if (guard == 0 || found.isEmpty()) {
      return found;
    }
    // The hold is timed from the acceptance limit, if the cycle allows that.
    Plateau nominal = found.get();
    return find(cycle, band.widenedBy(-guard), rules)
        .filter(inner -> inner.holdS(stage) >= rules.holdS(setpoint) - ScanTimes.JITTER_S)
        .filter(
            inner ->
                nominal
                    .hold()
                    .allMatch(scan -> CycleReadings.reached(cycle.coldest(scan, true), band)))
        .map(
            inner ->
                new Plateau(nominal.start, nominal.equilibrated, inner.first, inner.last, false))
        .or(() -> found);
  }

  /** Whether the middle of a hold that is set by hand lies among these scans. */
  static boolean isSetWithin(SetPoint setpoint, Series timesS) {
    Double fromS = setpoint.holdFromS();
    Double toS = setpoint.holdToS();
    return fromS != null
        && toS != null
        && timesS.size() > 0
        && (fromS + toS) / 2 >= timesS.get(0)
        && (fromS + toS) / 2 <= timesS.get(timesS.size() - 1);
  }

  /**
   * Empty if the sensors never reach the band together. Only the final exhaust ends the hold: a dip
   * that recovers, or one sensor that falls long before the reference, stays in it.
   */
  static Optional<Plateau> find(CycleReadings cycle, Band band, SteamRules rules) {
    Stage stage = cycle.stage();
    // The limit on equilibration also bounds how far apart the sensors may leave.
    double leadS = rules.equilibrationS();
    int start = CycleReadings.firstAtOrAbove(cycle.reference().values(), band);
    IntPredicate sensorsIn = scan -> CycleReadings.reached(cycle.coldest(scan, false), band);
    IntPredicate steamIn = scan -> CycleReadings.reached(cycle.coldest(scan, true), band);
    int[] inside = IntStream.range(start, stage.scans()).filter(sensorsIn).toArray();
    if (inside.length == 0) {
      return Optional.empty();
    }
    int exit = inside[inside.length - 1];
    int allowed = Math.min(exit, stage.scanUpTo(stage.timeS(start) + leadS));
    int equilibrated = pastHovering(cycle, band, rules, inside[0], Math.max(inside[0], allowed));
    // The pressure may be that late too.
    int first = Math.max(equilibrated, allowed);
    while (first > equilibrated && steamIn.test(first) && steamIn.test(first - 1)) {
      first--;
    }
    if (!steamIn.test(first) || !IntStream.range(equilibrated, first).allMatch(sensorsIn)) {
      first = equilibrated;
    }

    int referenceExit = stage.scans() - 1;
    while (!CycleReadings.reached(cycle.reference().at(referenceExit), band)) {
      referenceExit--;
    }
    if (stage.timeS(referenceExit) - stage.timeS(exit) > leadS
        && !leaveTogether(cycle, rules, exit, referenceExit)) {
      return Optional.of(new Plateau(start, equilibrated, first, referenceExit, false));
    } else if (exit == stage.scans() - 1) {
      return Optional.of(new Plateau(start, equilibrated, first, exit, false));
    }
    int earliest = Math.max(first, stage.scanUpTo(stage.timeS(exit) - 2 * leadS));
    int last = pastHovering(cycle, band, rules, exit, earliest);
    // At the exhaust the pressure falls at once, while the load lags behind it.
    while (last > earliest
        && (!steamIn.test(last) || cycle.spread(last, true) > rules.spread())
        && cycle.coldest(last, true) < cycle.coldest(last - 1, true)) {
      last--;
    }
    return Optional.of(new Plateau(start, equilibrated, first, last, false));
  }

  /** In a slow exhaust the sensors cross the limit far apart, though they fall side by side. */
  private static boolean leaveTogether(
      CycleReadings cycle, SteamRules rules, int exit, int referenceExit) {
    Stage stage = cycle.stage();
    RuleBook.Row pace = rules.book().row("exhaust");
    double apart = rules.kelvin(rules.book().value("exhaust_apart_k"));
    int earlier = Math.max(0, stage.scanUpTo(stage.timeS(exit) - pace.get("within_s")));
    MeasuredChannel reference = cycle.reference();
    return reference.at(earlier) - reference.at(exit) >= rules.kelvin(pace.get("fall_k"))
        && IntStream.rangeClosed(exit, referenceExit)
            .noneMatch(scan -> reference.at(scan) - cycle.coldest(scan, false) > apart);
  }

  /**
   * Noise takes a slow crossing over the limit more than once. Gives the innermost crossing between
   * {@code edge} and {@code bound}, for as long as the coldest sensor stays at the limit.
   */
  private static int pastHovering(
      CycleReadings cycle, Band band, SteamRules rules, int edge, int bound) {
    double hover = rules.kelvin(rules.book().value("hover_k"));
    int step = Integer.signum(bound - edge);
    int crossing = edge;
    for (int scan = edge; scan != bound; scan += step) {
      double coldest = cycle.coldest(scan, false);
      if (Math.abs(coldest - band.low()) > hover) {
        break;
      } else if (band.sideOf(coldest) < 0
          && CycleReadings.reached(cycle.coldest(scan + step, false), band)) {
        crossing = scan + step;
      }
    }
    return crossing;
  }

  private static Optional<Plateau> byHand(Stage stage, Optional<Plateau> found) {
    SetPoint setpoint = stage.setpoint();
    int first = stage.scanFrom(Objects.requireNonNull(setpoint.holdFromS()) - ScanTimes.JITTER_S);
    int last = stage.scanUpTo(Objects.requireNonNull(setpoint.holdToS()) + ScanTimes.JITTER_S);
    return first > last
        ? Optional.empty()
        : Optional.of(
            new Plateau(
                found.map(Plateau::start).orElse(first),
                found.map(Plateau::equilibrated).orElse(first),
                first,
                last,
                true));
  }

  /** The reference sensor's last reading before the plateau; −1 if the log begins on it. */
  int readBefore(CycleReadings cycle) {
    int scan = start - 1;
    while (scan >= 0 && Double.isNaN(cycle.reference().at(scan))) {
      scan--;
    }
    return scan;
  }

  double equilibrationS(Stage stage) {
    return stage.timeS(equilibrated) - stage.timeS(start);
  }

  double holdS(Stage stage) {
    return stage.timeS(last) - stage.timeS(first);
  }

  /** The largest difference within one scan of the hold. */
  double spread(CycleReadings cycle, boolean withSaturation) {
    return Scatter.largest(hold().mapToDouble(scan -> cycle.spread(scan, withSaturation)));
  }

  IntStream hold() {
    return IntStream.rangeClosed(first, last);
  }
}
