package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.analysis.uncertainty.Conformity;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Judges a stage's readings against its band. */
public final class HoldChecks {
  private record Excursion(Probe sensor, int scan, double beyond) {}

  private HoldChecks() {}

  /** Reports a hold that is missing, set by hand, short or drifting. */
  public static void checkSteady(
      Stage stage, Optional<Hold> found, Steadiness rule, Findings findings) {
    Words words = new Words(stage.plan().unit());
    if (found.isEmpty()) {
      findings.incomplete(
          "no-hold",
          stage.setpoint().holdFromS() != null
              ? "There are no scans in the hold that was set by hand."
              : "The readings never came near "
                  + words.nominal(stage.setpoint().value())
                  + ", so there is no hold.");
      return;
    }
    Hold hold = found.get();
    checkLength(stage, hold, rule, Severity.INCOMPLETE, findings);
    if (rule.longEnough(stage, hold.first(), hold.last())) {
      rule.finalDrift(stage, hold.first(), hold.last())
          .ifPresent(
              drift ->
                  findings.incomplete(
                      "drift",
                      drift.name()
                          + " is still "
                          + (drift.change() > 0 ? "rising" : "falling")
                          + " by "
                          + words.difference(Math.abs(drift.change()), 2)
                          + " in the last "
                          + Numbers.duration(rule.windowS())
                          + " of the hold; the limit is "
                          + words.difference(rule.driftLimit(), 2)
                          + ", or half of that if it keeps up for twice as long."));
    }
  }

  /** Reports a hold that is set by hand or short. */
  public static void checkLength(
      Stage stage, Hold hold, Steadiness rule, Severity ifShort, Findings findings) {
    if (hold.byHand()) {
      findings.warn(
          "hold-set-by-hand",
          "The hold was set by hand, from "
              + Numbers.clock(stage.timeS(hold.first()))
              + " to "
              + Numbers.clock(stage.timeS(hold.last()))
              + ".");
    }
    if (!rule.longEnough(stage, hold.first(), hold.last())) {
      findings.add(
          ifShort,
          "hold-too-short",
          "The hold lasts "
              + Numbers.duration(hold.durationS(stage))
              + "; at least "
              + Numbers.duration(rule.holdS())
              + " are required.");
    }
  }

  /** Fails a hold with a reading outside the band. */
  public static void checkBand(
      Stage stage, Hold hold, Band band, Steadiness rule, Findings findings) {
    Words words = new Words(stage.plan().unit());
    List<Excursion> during = worst(stage, band, 0, sensor -> hold.first(), hold.last());
    if (!during.isEmpty()) {
      boolean arriving =
          !hold.stabilised()
              && !hold.byHand()
              && (!rule.longEnough(stage, hold.first(), hold.last())
                  || rule.finalDrift(stage, hold.first(), hold.last()).isPresent());
      if (arriving) {
        findings.incomplete(
            "not-stabilised",
            "The sensors were never all within "
                + words.band(band)
                + ": "
                + describe(stage, band, during)
                + ".");
      } else {
        findings.fail(
            "out-of-band",
            "Outside "
                + words.band(band)
                + " during the hold: "
                + describe(stage, band, during)
                + ".");
      }
    } else if (hold.stabilised()) {
      List<Excursion> around =
          worst(
              stage,
              band,
              0,
              sensor -> sensor.polled() ? hold.exit() + 1 : hold.entry(),
              hold.exit());
      if (!around.isEmpty() && hold.byHand()) {
        findings.warn(
            "excursion-outside-hold",
            "The hold that was set by hand leaves out readings outside "
                + words.band(band)
                + ": "
                + describe(stage, band, around)
                + ".");
      } else if (!around.isEmpty()) {
        findings.note(
            "hovered-at-limit",
            "On the way in or out, a sensor crossed a limit more than once: "
                + describe(stage, band, around)
                + ".");
      }
    }
  }

  /**
   * Fails a stage in which any sensor crosses the overshoot limit, and gives the furthest reading.
   */
  public static double checkOvershoot(
      Stage stage, Optional<Hold> hold, Band band, Findings findings) {
    int side = stage.overshootSide(band);
    boolean movesOn = hold.map(Hold::movesOn).orElse(stage.sideOfNext() == side);
    int last = movesOn ? hold.map(Hold::last).orElse(-1) : stage.scans() - 1;
    // Coming down from a hotter set-point, a sensor is above the band until it first enters it.
    ToIntFunction<Probe> first =
        sensor -> stage.sideOfPrevious() != side ? 0 : hold.map(Hold::first).orElse(stage.scans());
    List<Excursion> overshoots = worst(stage, band, side, first, last);
    if (!overshoots.isEmpty()) {
      findings.fail(
          "overshoot",
          "Overshoot "
              + (side > 0 ? "above " : "below ")
              + new Words(stage.plan().unit()).nominal(band.limit(side))
              + ": "
              + describe(stage, band, overshoots)
              + ".");
    } else if (movesOn && stage.sideOfNext() == 0) {
      findings.warn(
          "next-setpoint-assumed",
          "After "
              + Numbers.clock(stage.timeS(last))
              + " every sensor leaves the band "
              + (side > 0 ? "upwards" : "downwards")
              + " for good. This was taken as the next set-point; if there was none, it is an overshoot and the survey fails.");
    }
    return side
        * stage.sensors().stream()
            .flatMapToDouble(
                sensor ->
                    sensor
                        .values()
                        .slice(Math.min(first.applyAsInt(sensor), last + 1), last + 1)
                        .valid())
            .map(reading -> side * reading)
            .max()
            .orElse(Double.NaN);
  }

  /**
   * Applies the plan's decision rule to the lowest and the highest result, and gives the less
   * favourable outcome. A result outside the band itself is the caller's finding.
   */
  public static Conformity decide(
      Plan plan,
      double lowest,
      double highest,
      Band band,
      Uncertainty uncertainty,
      Findings findings) {
    Conformity low = plan.decision().judge(lowest, band.low(), band.high(), uncertainty);
    Conformity high = plan.decision().judge(highest, band.low(), band.high(), uncertainty);
    boolean lowIsWorse = lowest - band.low() < band.high() - highest;
    Conformity worse = lowIsWorse ? low : high;
    double result = lowIsWorse ? lowest : highest;
    if (!worse.accepted() && !Double.isNaN(result) && band.sideOf(result) == 0) {
      Words words = new Words(plan.unit());
      String message =
          words.temperature(result, 2)
              + " is within tolerance, but inside the guard band of "
              + words.difference(worse.guardBand(), 2)
              + "; its probability of conformity is "
              + Numbers.fixed(100 * worse.probability(), 1)
              + " %.";
      if (worse.outcome() == Conformity.Outcome.CONDITIONAL_PASS) {
        findings.incomplete("conditional-pass", message);
      } else {
        findings.fail("guard-band", message);
      }
    }
    return worse;
  }

  /**
   * Each sensor's furthest reading beyond the limit on {@code side}, or on either if that is 0;
   * worst first.
   */
  private static List<Excursion> worst(
      Stage stage, Band band, int side, ToIntFunction<Probe> first, int last) {
    List<Excursion> excursions = new ArrayList<>();
    for (Probe sensor : stage.sensors()) {
      Excursion worst = null;
      for (int scan = first.applyAsInt(sensor); scan <= last; scan++) {
        int found = band.sideOf(sensor.at(scan));
        double beyond = found * (sensor.at(scan) - band.limit(found));
        if (found != 0
            && (side == 0 || found == side)
            && (worst == null || beyond > worst.beyond())) {
          worst = new Excursion(sensor, scan, beyond);
        }
      }
      if (worst != null) {
        excursions.add(worst);
      }
    }
    excursions.sort(Comparator.comparingDouble(Excursion::beyond).reversed());
    return excursions;
  }

  private static String describe(Stage stage, Band band, List<Excursion> excursions) {
    Excursion worst = excursions.get(0);
    double reading = worst.sensor().at(worst.scan());
    List<String> others =
        excursions.stream().skip(1).map(excursion -> excursion.sensor().name()).toList();
    return worst.sensor().name()
        + " read "
        + new Words(stage.plan().unit()).beyond(reading, band.limit(band.sideOf(reading)))
        + " at "
        + Numbers.clock(stage.timeS(worst.scan()))
        + (others.isEmpty() ? "" : " (also " + Words.list(others) + ")");
  }
}
