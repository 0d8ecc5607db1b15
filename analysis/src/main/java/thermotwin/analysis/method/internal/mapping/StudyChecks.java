package thermotwin.analysis.method.internal.mapping;

import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.FigureLimits;
import thermotwin.analysis.method.internal.HoldChecks;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.method.point.MappingPoint.Cause;
import thermotwin.analysis.method.point.MappingPoint.Event;
import thermotwin.analysis.method.point.MappingPoint.Excursion;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.MappingOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Judges the study at one set-point. */
final class StudyChecks {
  /** A study's result, with what the report needs besides. */
  record Judged(Study study, MappingPoint point) {}

  private final Study study;
  private final Stage stage;
  private final Plan plan;
  private final RuleBook rules;
  private final Findings findings;
  private final Words words;
  private final Optional<Band> range;
  private final double maxIntervalS;

  StudyChecks(Stage stage, RuleBook rules, Findings findings) {
    this.stage = stage;
    this.plan = stage.plan();
    this.rules = rules;
    this.findings = findings;
    this.words = new Words(plan.unit());
    this.range = Mapping.range(plan, stage.setpoint());
    this.study = Study.of(stage, range, 60 * rules.value("settling_min"));
    this.maxIntervalS = 60 * rules.value("max_interval_min");
  }

  Judged judge(Recording recording, List<MappingOptions.Period> doors, Uncertainty reading) {
    Band limits = range.orElse(new Band(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    Disturbances disturbances = new Disturbances(study, limits, doors, rules);
    List<Excursion> excursions = disturbances.excursions();
    List<Event> events = disturbances.events();
    List<MappingPoint.Sensor> sensors =
        stage.tests().stream().map(probe -> sensor(probe, excursions, limits)).toList();
    double worstMkt =
        Scatter.largest(sensors.stream().mapToDouble(MappingPoint.Sensor::mktWorstWindow));
    double conformity = Double.NaN;
    if (study.scans() == 0) {
      findings.incomplete(
          "no-hold",
          study.byHand()
              ? "There are no scans in the period that was set by hand."
              : "The readings never came near " + words.nominal(stage.setpoint().value()) + ".");
    } else {
      checkExcursions(excursions, limits);
      checkPeriod();
      checkData(recording);
      events.stream().filter(event -> event.kind() == Cause.POWER_CUT).forEach(this::checkHoldover);
      new FigureLimits(findings)
          .atMost(
              "mkt",
              "The highest mean kinetic temperature",
              worstMkt,
              plan.mapping().maxMkt(),
              plan.unit().symbol());
      conformity =
          range.isEmpty() ? Double.NaN : decide(disturbances.undisturbed(), limits, reading);
    }
    List<ChannelResult> results = stage.results(study.first(), study.last());
    List<ChannelResult> tests =
        results.stream()
            .filter(result -> result.role() == Role.TEST && !Double.isNaN(result.mean()))
            .sorted(Comparator.comparingDouble(ChannelResult::mean))
            .toList();
    return new Judged(
        study,
        new MappingPoint(
            stage.setpoint().value(),
            findings.verdict(Mapping.judged(plan, stage.setpoint())),
            range.orElse(null),
            study.startS(),
            study.endS(),
            study.byHand(),
            Scatter.smallest(tests.stream().mapToDouble(ChannelResult::min)),
            Scatter.largest(tests.stream().mapToDouble(ChannelResult::max)),
            tests.stream().mapToDouble(ChannelResult::mean).average().orElse(Double.NaN),
            Scatter.largest(sensors.stream().mapToDouble(MappingPoint.Sensor::mkt)),
            worstMkt,
            tests.isEmpty() ? null : tests.get(tests.size() - 1).name(),
            tests.isEmpty() ? null : tests.get(0).name(),
            Scatter.smallest(
                events.stream()
                    .filter(event -> event.kind() == Cause.POWER_CUT)
                    .mapToDouble(Event::inRangeS)),
            reading.standard() == 0 ? Double.NaN : reading.expanded(),
            conformity,
            sensors,
            excursions,
            events,
            results));
  }

  /** How much longer the study must run. A power cut does not count towards the rule's minimum. */
  double remainingS() {
    double lastedS = study.scans() == 0 ? 0 : study.endS() - study.startS();
    double withoutPowerS =
        plan.mapping().powerCuts().stream()
            .mapToDouble(
                cut -> Math.min(cut.toS(), study.endS()) - Math.max(cut.fromS(), study.startS()))
            .filter(overlap -> overlap > 0)
            .sum();
    return Math.max(
            3600 * rules.value(area() + "_h") + withoutPowerS,
            60 * Objects.requireNonNullElse(plan.holdMin(), 0.0))
        - lastedS;
  }

  private String area() {
    MappingOptions.Area area = plan.mapping().area();
    boolean cold =
        area == null
            ? plan.unit().toCelsius(stage.setpoint().value()) < 15
            : area == MappingOptions.Area.COLD_ROOM;
    return cold ? "cold_room" : "warehouse";
  }

  private MappingPoint.Sensor sensor(Probe probe, List<Excursion> excursions, Band limits) {
    KineticMean mkt =
        KineticMean.of(
            study.slice(stage.timesS()),
            study.slice(probe.values()),
            plan.unit(),
            rules.value("mkt_activation_k"),
            3600 * rules.value(area() + "_mkt_window_h"),
            maxIntervalS);
    IntToDoubleFunction outsideS =
        side ->
            excursions.stream()
                .filter(
                    one -> one.name().equals(probe.name()) && limits.sideOf(one.extreme()) == side)
                .mapToDouble(Excursion::durationS)
                .sum();
    return new MappingPoint.Sensor(
        probe.name(),
        mkt.whole(),
        mkt.worstWindow(),
        outsideS.applyAsDouble(1),
        outsideS.applyAsDouble(-1));
  }

  private void checkPeriod() {
    if (study.byHand()) {
      findings.warn(
          "hold-set-by-hand",
          "The study period was set by hand, from "
              + Numbers.clock(study.startS())
              + " to "
              + Numbers.clock(study.endS())
              + "; readings outside it were not judged.");
    } else if (study.first() > 0 && stage.index() == 0) {
      findings.warn(
          "approach-left-out",
          "The first "
              + Numbers.duration(study.startS() - stage.timeS(0))
              + ", before the sensors came into range, were not judged. If the area was already in service, they are an excursion.");
    }
    double remainingS = remainingS();
    if (remainingS > ScanTimes.JITTER_S) {
      double lastedS = study.endS() - study.startS();
      findings.add(
          Evaluation.shortfall(Mapping.judged(plan, stage.setpoint())),
          "hold-too-short",
          "The study lasts "
              + Numbers.duration(lastedS)
              + "; at least "
              + Numbers.duration(lastedS + remainingS)
              + " are required.");
    }
  }

  private void checkData(Recording recording) {
    DataChecks.checkGaps(stage, recording, study.first(), study.last(), maxIntervalS, findings);
    List<String> dead = stage.scanned().stream().filter(this::dead).map(Probe::name).toList();
    if (!dead.isEmpty()) {
      findings.incomplete(
          "dead-sensor",
          "Silent for more than "
              + Numbers.duration(maxIntervalS)
              + ", or stuck at one value: "
              + Words.list(dead)
              + ".");
    }
  }

  /** Separate loggers need not read together, so only a sensor's own silences count. */
  private boolean dead(Probe probe) {
    double heardS = study.startS();
    boolean missed = false;
    for (int scan = study.first(); scan <= study.last(); scan++) {
      missed |= Double.isNaN(probe.at(scan));
      if (missed && ScanTimes.tooLong(stage.timeS(scan) - heardS, maxIntervalS)) {
        return true;
      } else if (!Double.isNaN(probe.at(scan))) {
        heardS = stage.timeS(scan);
        missed = false;
      }
    }
    DoubleSummaryStatistics own = study.slice(probe.values()).valid().summaryStatistics();
    DoubleSummaryStatistics all = study.slice(stage.level()).valid().summaryStatistics();
    return own.getCount() == 0
        || DataChecks.frozen(
            stage, probe, study.first(), study.last(), (study.endS() - study.startS()) / 2)
        || (own.getMin() == own.getMax()
            && all.getMax() - all.getMin() > plan.unit().fromKelvinDifference(1));
  }

  private void checkExcursions(List<Excursion> excursions, Band limits) {
    for (Cause cause : List.of(Cause.UNEXPLAINED, Cause.DOOR, Cause.POWER_CUT)) {
      List<Excursion> refused =
          excursions.stream().filter(one -> one.cause() == cause && !one.allowed()).toList();
      refused.stream()
          .max(Comparator.comparingDouble(Excursion::durationS))
          .ifPresent(
              longest -> {
                List<String> others =
                    refused.stream()
                        .map(Excursion::name)
                        .distinct()
                        .filter(name -> !name.equals(longest.name()))
                        .toList();
                findings.fail(
                    cause == Cause.UNEXPLAINED ? "out-of-band" : "slow-recovery",
                    longest.name()
                        + " was outside "
                        + words.band(limits)
                        + " for "
                        + Numbers.duration(longest.durationS())
                        + " from "
                        + Numbers.clock(longest.fromS())
                        + ", reaching "
                        + words.beyond(
                            longest.extreme(), limits.limit(limits.sideOf(longest.extreme())))
                        + (others.isEmpty() ? "" : " (also " + Words.list(others) + ")")
                        + switch (cause) {
                          case UNEXPLAINED -> ", with no door opening or power cut to explain it.";
                          case DOOR -> ", which is longer than a door opening allows.";
                          case POWER_CUT -> ", and was not back in time after the power returned.";
                        }
                        + (longest.recovered()
                            ? ""
                            : " If the loggers were taken out, set the study's end by hand."));
              });
    }
    for (Excursion one : excursions) {
      // A study may end while the power is still off, but not in the middle of a recovery.
      boolean stillOff =
          one.cause() == Cause.POWER_CUT
              && plan.mapping().powerCuts().stream()
                  .anyMatch(cut -> cut.fromS() <= one.toS() && cut.toS() >= one.toS());
      if (one.allowed() && !one.recovered() && !stillOff) {
        findings.incomplete(
            "not-recovered", "The study ends before every sensor is back in range.");
      }
    }
    long allowed = excursions.stream().filter(Excursion::allowed).count();
    if (allowed > 0) {
      findings.warn(
          "excursions-allowed",
          "Sensors left the range "
              + (allowed == 1 ? "once" : allowed + " times")
              + " during declared door openings or power cuts, which the protocol allows.");
    }
  }

  private void checkHoldover(Event cut) {
    Double leastMin = plan.mapping().minHoldoverMin();
    double testedS = Math.min(cut.toS(), study.endS()) - cut.fromS();
    if (leastMin == null || range.isEmpty()) {
      return;
    }
    if (cut.inRangeS() < 60 * leastMin - ScanTimes.JITTER_S) {
      findings.fail(
          "holdover",
          "After the power cut at "
              + Numbers.clock(cut.fromS())
              + " the area stayed in range for "
              + Numbers.duration(cut.inRangeS())
              + "; at least "
              + Numbers.duration(60 * leastMin)
              + " are required.");
    } else if (testedS < 60 * leastMin - ScanTimes.JITTER_S) {
      findings.incomplete(
          "holdover-unknown",
          "The power was off for only "
              + Numbers.duration(testedS)
              + ", too short to show a holdover of "
              + Numbers.duration(60 * leastMin)
              + ".");
    }
  }

  private double decide(BitSet scans, Band limits, Uncertainty reading) {
    DoubleSummaryStatistics readings =
        stage.tests().stream()
            .flatMapToDouble(probe -> scans.stream().mapToDouble(probe::at))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    if (readings.getCount() == 0) {
      findings.incomplete(
          "never-undisturbed",
          "Every reading falls in a door opening or a power cut, or in the recovery from one.");
      return Double.NaN;
    }
    double probability =
        HoldChecks.decide(plan, readings.getMin(), readings.getMax(), limits, reading, findings)
            .probability();
    return reading.standard() == 0 ? Double.NaN : probability;
  }
}
