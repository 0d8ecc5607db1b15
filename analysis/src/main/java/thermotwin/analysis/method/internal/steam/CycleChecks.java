package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.FigureLimits;
import thermotwin.analysis.method.internal.Hold;
import thermotwin.analysis.method.internal.HoldChecks;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Steadiness;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.SteamPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Judges one cycle. */
final class CycleChecks {

  /** A cycle's result, with what the report needs besides. */
  record Judged(Cycle cycle, Optional<Plateau> plateau, SteamPoint point) {}

  private final Cycle cycle;
  private final Stage stage;
  private final SteamRules rules;
  private final Uncertainty reading;
  private final Findings findings;
  private final Words words;
  private final Band band;
  private final double requiredS;
  private final double usualS;

  CycleChecks(Cycle cycle, SteamRules rules, Uncertainty reading, Findings findings) {
    this.cycle = cycle;
    this.stage = cycle.stage();
    this.rules = rules;
    this.reading = reading;
    this.findings = findings;
    this.words = new Words(stage.plan().unit());
    this.band = rules.band(stage.setpoint());
    this.requiredS = rules.holdS(stage.setpoint());
    this.usualS = ScanTimes.usualIntervalS(stage.timesS());
  }

  Judged judge(Recording recording) {
    Optional<Plateau> plateau = plateau();
    if (plateau.isPresent()) {
      checkData(plateau.get(), recording);
      checkEquilibration(plateau.get());
      checkHold(plateau.get());
      new SaturationChecks(cycle, rules, findings).check(plateau.get());
    } else {
      explainMissingHold();
    }
    return new Judged(cycle, plateau, point(plateau));
  }

  /** With a guard band the hold is timed from the acceptance limit, if the cycle allows that. */
  private Optional<Plateau> plateau() {
    double leadS = rules.equilibrationS();
    Optional<Plateau> found = Plateau.find(cycle, band, leadS, rules.spread());
    Double fromS = stage.setpoint().holdFromS();
    Double toS = stage.setpoint().holdToS();
    if (fromS != null && toS != null) {
      return Plateau.byHand(cycle, found, fromS, toS);
    }
    double guard =
        stage.plan().decision().judge(band.low(), band.low(), band.high(), reading).guardBand();
    if (guard == 0 || found.isEmpty()) {
      return found;
    }
    Plateau nominal = found.get();
    return Plateau.find(cycle, band.widenedBy(-guard), leadS, rules.spread())
        .filter(inner -> inner.holdS(stage) >= requiredS - ScanTimes.JITTER_S)
        .filter(
            inner ->
                IntStream.rangeClosed(nominal.first(), nominal.last())
                    .allMatch(scan -> Cycle.reached(cycle.coldest(scan, true), band)))
        .map(
            inner ->
                new Plateau(
                    nominal.start(), nominal.equilibrated(), inner.first(), inner.last(), false))
        .or(() -> found);
  }

  private void explainMissingHold() {
    if (stage.setpoint().holdFromS() != null) {
      findings.incomplete("no-hold", "There are no scans in the hold that was set by hand.");
      return;
    }
    List<String> cold =
        cycle.load().stream()
            .filter(probe -> Cycle.firstAtOrAbove(probe.values(), band) == stage.scans())
            .map(Probe::name)
            .toList();
    boolean measured = cycle.reference().values().valid().findAny().isPresent();
    findings.add(
        Cycles.ended(rules, stage) && measured ? Severity.FAIL : Severity.INCOMPLETE,
        "not-reached",
        (cold.isEmpty() ? "The sensors were never all at " : Words.list(cold) + " never reached ")
            + words.nominal(band.low())
            + ", so there is no hold.");
  }

  private void checkData(Plateau plateau, Recording recording) {
    double maxS = Math.min(rules.book().value("max_interval_s"), 2.5 * usualS);
    int from = Math.max(0, Math.min(plateau.readBefore(cycle), plateau.first() - 1));
    DataChecks.checkGaps(stage, recording, from, stage.readAfter(plateau.last()), maxS, findings);
    List<Probe> needed = new ArrayList<>(stage.tests());
    cycle
        .saturation()
        .ifPresent(
            series ->
                needed.add(
                    new Probe(PlanParts.unlisted("the pressure channel", Role.PROCESS), series)));
    List<String> dead =
        DataChecks.deadSensors(stage.withProbes(needed), from, plateau.last(), maxS, band).stream()
            .map(Probe::name)
            .toList();
    if (!dead.isEmpty()) {
      findings.incomplete(
          "dead-sensor",
          "No usable readings throughout the plateau from " + Words.list(dead) + ".");
    }
  }

  private void checkEquilibration(Plateau plateau) {
    double takenS = plateau.equilibrationS(stage);
    double limitS = rules.equilibrationS();
    String taken =
        "The load took "
            + Numbers.duration(takenS)
            + " longer than "
            + cycle.reference().name()
            + " to reach "
            + words.nominal(band.low());
    if (takenS > rules.laxestEquilibrationS() + ScanTimes.JITTER_S) {
      findings.fail(
          "equilibration",
          taken
              + "; the limit is "
              + Numbers.duration(limitS)
              + (limitS < rules.laxestEquilibrationS()
                  ? ", or " + Numbers.duration(rules.laxestEquilibrationS()) + " in a large chamber"
                  : "")
              + ". Air may be left in the load.");
    } else if (takenS > limitS + ScanTimes.JITTER_S) {
      findings.incomplete(
          "equilibration",
          taken + ", which only a large chamber is allowed. Give steam.chamber_litres.");
    } else if (plateau.readBefore(cycle) < 0) {
      findings.incomplete(
          "started-late", "The log begins on the plateau, so the equilibration time is unknown.");
    } else if (stage.timeS(plateau.equilibrated()) - stage.timeS(plateau.readBefore(cycle))
        > limitS + ScanTimes.JITTER_S) {
      findings.incomplete(
          "equilibration-unresolved",
          taken
              + ". With scans "
              + Numbers.duration(usualS)
              + " apart, that may be over the limit of "
              + Numbers.duration(limitS)
              + ".");
    }
  }

  private void checkHold(Plateau plateau) {
    Hold hold = Hold.of(plateau.first(), plateau.last(), true, plateau.byHand());
    Steadiness rule = new Steadiness(requiredS, requiredS, Double.POSITIVE_INFINITY);
    boolean endUnseen = stage.readAfter(plateau.last()) == plateau.last();
    boolean cutOff = endUnseen || plateau.readBefore(cycle) < 0 || plateau.byHand();
    HoldChecks.checkLength(
        stage, hold, rule, cutOff ? Severity.INCOMPLETE : Severity.FAIL, findings);
    if (endUnseen && !plateau.byHand() && rule.longEnough(stage, hold.first(), hold.last())) {
      findings.incomplete(
          "ended-early",
          "The log ends on the plateau, so the rest of it was not judged. Log until the exhaust.");
    }
    HoldChecks.checkBand(cycle.loadOnly(), hold, band, rule, findings);

    IntStream.range(plateau.start(), plateau.first())
        .filter(scan -> band.sideOf(cycle.at(scan, false).getMax()) > 0)
        .findFirst()
        .ifPresent(
            scan ->
                findings.fail(
                    "overshoot",
                    "A sensor read "
                        + words.beyond(cycle.at(scan, false).getMax(), band.high())
                        + " at "
                        + Numbers.clock(stage.timeS(scan))
                        + ", above the band, before the hold."));
    FigureLimits limits = new FigureLimits(findings);
    String kelvin = stage.plan().unit().differenceSymbol();
    limits.atMost(
        "spread",
        "The difference between two sensors in the hold",
        spread(plateau, false),
        rules.spread(),
        kelvin);
    double swing =
        Scatter.largest(
            cycle.load().stream()
                .map(probe -> probe.result(plateau.first(), plateau.last()))
                .mapToDouble(result -> (result.max() - result.min()) / 2));
    limits.atMost(
        "fluctuation",
        "Half a sensor's range in the hold",
        swing,
        stage.plan().steam().maxFluctuation(),
        kelvin);
  }

  private double spread(Plateau plateau, boolean withSaturation) {
    return Scatter.largest(plateau.hold().mapToDouble(scan -> cycle.spread(scan, withSaturation)));
  }

  private SteamPoint point(Optional<Plateau> plateau) {
    Plan plan = stage.plan();
    int first = plateau.map(Plateau::first).orElse(0);
    int last = plateau.map(Plateau::last).orElse(-1);
    List<SteamPoint.Lethality> lethalities =
        cycle.load().stream()
            .map(
                probe ->
                    new SteamPoint.Lethality(
                        probe.name(),
                        rules.f0Min(stage.timesS(), probe.values(), 2.5 * usualS),
                        rules.f0Min(
                            stage.timesS().slice(first, last + 1),
                            probe.values().slice(first, last + 1),
                            2.5 * usualS)))
            .toList();
    double f0 =
        lethalities.stream().mapToDouble(SteamPoint.Lethality::f0Min).min().orElse(Double.NaN);
    // An F0 that is short only because the log is cut off says nothing against the cycle.
    if (Cycles.ended(rules, stage) || findings.verdict(true) == Verdict.PASS) {
      new FigureLimits(findings).atLeast("f0", "The least F0", f0, plan.steam().minF0Min(), "min");
    }
    List<ChannelResult> load = cycle.loadOnly().results(first, last);
    double min = Scatter.smallest(load.stream().mapToDouble(ChannelResult::min));
    double max = Scatter.largest(load.stream().mapToDouble(ChannelResult::max));
    HoldChecks.decide(plan, min, max, band, reading, findings);
    // The hold starts on the lower limit by definition, so its first reading would always give 50
    // %.
    double conformity =
        Scatter.smallest(
            load.stream()
                .mapToDouble(
                    result ->
                        Double.isNaN(result.mean()) || reading.standard() == 0
                            ? Double.NaN
                            : plan.decision()
                                .judge(result.mean(), band.low(), band.high(), reading)
                                .probability()));
    Series saturation =
        cycle.saturation().map(series -> series.slice(first, last + 1)).orElse(Series.of());
    Function<ToDoubleFunction<Plateau>, Double> figure =
        of -> plateau.map(of::applyAsDouble).orElse(Double.NaN);
    return new SteamPoint(
        stage.setpoint().value(),
        findings.verdict(true),
        band,
        figure.apply(found -> stage.timeS(first)),
        figure.apply(found -> stage.timeS(last)),
        plateau.map(Plateau::byHand).orElse(false),
        cycle.reference().name(),
        figure.apply(
            found -> found.readBefore(cycle) < 0 ? Double.NaN : found.equilibrationS(stage)),
        rules.equilibrationS(),
        figure.apply(found -> found.holdS(stage)),
        requiredS,
        min,
        max,
        figure.apply(found -> spread(found, false)),
        figure.apply(found -> cycle.saturation().isEmpty() ? Double.NaN : spread(found, true)),
        Scatter.smallest(saturation.valid()),
        Scatter.largest(saturation.valid()),
        f0,
        reading.standard() == 0 ? Double.NaN : reading.expanded(),
        conformity,
        lethalities,
        stage.results(first, last));
  }
}
