package thermotwin.analysis.method.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Conformity;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * A chamber's steady state at one set-point. Unlike a furnace survey it needs no tolerance, and
 * overshoot before the steady state is no failure.
 *
 * @param first the first scan evaluated; greater than {@code last} if there is no hold
 * @param conformity of the least favourable reading; empty where no tolerance applies
 */
public record Soak(
    Stage stage,
    Optional<Band> tolerance,
    Optional<Hold> hold,
    int first,
    int last,
    Optional<Conformity> conformity) {

  /**
   * What a method asks of the steady state.
   *
   * @param waitS how much of the hold's start is not evaluated, unless it is set by hand
   * @param maxGapS the longest time allowed without a reading
   */
  public record Demands(Steadiness steadiness, double waitS, double maxGapS) {}

  /** The tolerance, or else a band wide enough to take in any chamber worth calibrating. */
  public static Band searchBand(Plan plan, SetPoint setpoint) {
    double kelvin = Math.max(5, 0.05 * Math.abs(plan.unit().toCelsius(setpoint.value())));
    return plan.toleranceAt(setpoint)
        .orElse(Tolerance.of(plan.unit().fromKelvinDifference(kelvin)))
        .around(setpoint.value());
  }

  /** Finds the hold, and judges its steadiness, its completeness and its readings. */
  public static Soak of(
      Stage stage, Recording recording, Demands demands, Uncertainty reading, Findings findings) {
    Plan plan = stage.plan();
    Steadiness rule = demands.steadiness();
    Optional<Band> tolerance =
        plan.toleranceAt(stage.setpoint()).map(limits -> limits.around(stage.setpoint().value()));
    Band band = searchBand(plan, stage.setpoint());
    Optional<Hold> found = HoldFinder.find(stage, band, rule);
    if (tolerance.isEmpty() && found.isPresent() && !found.get().byHand()) {
      // A band fitted to the readings tells the hold's edges more sharply.
      found = HoldFinder.find(stage, fitted(stage, found.get()), rule);
    }
    HoldChecks.checkSteady(stage, found, rule, findings);
    if (found.isEmpty()) {
      return new Soak(stage, tolerance, found, 0, -1, Optional.empty());
    }
    Hold hold = found.get();
    DataChecks.checkGaps(stage, recording, hold.first(), hold.last(), demands.maxGapS(), findings);
    List<Probe> dead =
        DataChecks.deadSensors(stage, hold.first(), hold.last(), demands.maxGapS(), band);
    if (!dead.isEmpty()) {
      findings.incomplete(
          "dead-sensor",
          "No usable readings throughout the hold from "
              + Words.list(dead.stream().map(Probe::name).toList())
              + ".");
    }
    Optional<Conformity> conformity = Optional.empty();
    if (tolerance.isPresent()) {
      HoldChecks.checkBand(stage, hold, band, rule, findings);
      DoubleSummaryStatistics all = readings(stage, hold.first(), hold.last());
      if (all.getCount() > 0) {
        conformity =
            Optional.of(
                HoldChecks.decide(plan, all.getMin(), all.getMax(), band, reading, findings));
      }
    }
    boolean waits = !hold.byHand() && rule.longEnough(stage, hold.first(), hold.last());
    int first =
        waits && demands.waitS() > 0
            ? stage.scanUpTo(stage.timeS(hold.first()) + demands.waitS())
            : hold.first();
    if (waits && (hold.first() > 0 || stage.index() > 0)) {
      first = afterTransient(stage, hold, first, rule.holdS() - demands.waitS(), rule.windowS());
    }
    return new Soak(stage, tolerance, found, first, hold.last(), conformity);
  }

  /** Follows a live run, holding one window longer than needed so that a transient can die away. */
  public static Monitor monitor(Plan plan, Steadiness rule) {
    Steadiness longer = rule.longerBy(rule.windowS());
    return new HoldMonitor(plan, setpoint -> searchBand(plan, setpoint), setpoint -> longer);
  }

  /**
   * The hump after a step has no trend, but is no steady state either. Within the hold's first
   * window, and as far as it has time to spare, skips past the scans whose level the last window
   * never has.
   */
  private static int afterTransient(
      Stage stage, Hold hold, int first, double neededS, double windowS) {
    double endS = stage.timeS(hold.last());
    var steady =
        stage
            .level()
            .slice(stage.scanFrom(endS - windowS), hold.last() + 1)
            .valid()
            .summaryStatistics();
    Band usual = new Band(steady.getMin(), steady.getMax());
    int latest =
        stage.scanUpTo(
            Math.min(stage.timeS(hold.first()) + windowS, endS - neededS + ScanTimes.JITTER_S));
    int settled = first;
    for (int scan = first; scan < latest; scan++) {
      settled =
          usual.widenedBy(usual.width() / 10).sideOf(stage.level().get(scan)) == 0
              ? settled
              : scan + 1;
    }
    return settled;
  }

  public int scans() {
    return last - first + 1;
  }

  public double startS() {
    return scans() == 0 ? Double.NaN : stage.timeS(first);
  }

  public double endS() {
    return scans() == 0 ? Double.NaN : stage.timeS(last);
  }

  public Series timesS() {
    return stage.timesS().slice(first, last + 1);
  }

  /** One sensor's readings in the scans evaluated. */
  public Series values(Probe probe) {
    return probe.values().slice(first, last + 1);
  }

  public List<ChannelResult> results() {
    return stage.results(first, last);
  }

  public double probability() {
    return conformity.map(Conformity::probability).orElse(Double.NaN);
  }

  private static DoubleSummaryStatistics readings(Stage stage, int first, int last) {
    return stage.tests().stream()
        .flatMapToDouble(probe -> probe.values().slice(first, last + 1).valid())
        .summaryStatistics();
  }

  private static Band fitted(Stage stage, Hold hold) {
    int quarter = (hold.last() - hold.first()) / 4;
    var middle =
        stage.scanned().stream()
            .flatMapToDouble(
                probe ->
                    probe.values().slice(hold.first() + quarter, hold.last() - quarter + 1).valid())
            .summaryStatistics();
    return middle.getCount() == 0
        ? searchBand(stage.plan(), stage.setpoint())
        : new Band(middle.getMin(), middle.getMax())
            .widenedBy(stage.plan().unit().fromKelvinDifference(1));
  }
}
