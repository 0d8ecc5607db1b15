package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.internal.Evaluation;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.Probes;
import thermotwin.analysis.method.internal.ReadingTerms;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Stages;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.SteamPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.SteamOptions;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.uncertainty.Uncertainty;

/** A steam steriliser's thermometric test: equilibration, hold, band, spread, saturation and F0. */
public final class Steam implements Method {
  private static final Pattern PRESSURE_UNIT =
      Pattern.compile(
          "(?<![a-z])(kpa|mpa|mbar|bar|psi)[ (]*(a|abs|g|gauge)?(?![a-z])",
          Pattern.CASE_INSENSITIVE);

  @Override
  public void check(Plan plan) {
    DataChecks.checkPlan(plan);
    SteamRules rules = SteamRules.of(plan);
    plan.setpoints().forEach(rules::holdS);
    plan.budget().evaluate(ReadingTerms.budget(plan));
    SteamOptions.Pressure pressure = plan.steam().pressure();
    if (plan.listsChannels()) {
      Cycle.abovePackName(plan, plan.channels());
      if (pressure != null) {
        Locations.auxiliary("steam.pressure.channel", pressure.channel(), plan);
      }
    }
  }

  @Override
  public Optional<Band> band(Plan plan, SetPoint setpoint) {
    return Optional.of(SteamRules.of(plan).band(setpoint));
  }

  @Override
  public Monitor monitor(Plan plan) {
    return new CycleMonitor(SteamRules.of(plan));
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    check(plan);
    Evaluation evaluation = new Evaluation(plan, recording);
    SteamRules rules = new SteamRules(plan, evaluation.rules());
    Findings findings = evaluation.findings();
    List<Probe> probes = Probes.read(plan, recording);
    Uncertainty reading = plan.budget().evaluate(ReadingTerms.budget(plan));
    evaluation.checkEvidence(reading, true);
    checkSetUp(rules, probes.stream().map(Probe::channel).toList(), findings);
    Optional<Series> saturation =
        pressureKpa(plan, recording, probes, findings).map(kpa -> kpa.map(rules.saturation()));

    List<Stage> stages = Cycles.split(rules, recording.timesS(), probes);
    List<CycleChecks.Judged> cycles = new ArrayList<>();
    int offset = 0;
    for (Stage stage : stages) {
      int from = offset;
      offset += stage.scans();
      Cycle cycle =
          Cycle.of(
              stage,
              rules.band(stage.setpoint()),
              saturation.map(all -> all.slice(from, from + stage.scans())));
      Findings here =
          findings.within(
              stages.size() > 1 ? Message.of("Cycle {cycle}", cycles.size() + 1) : null);
      cycles.add(new CycleChecks(cycle, rules, reading, here).judge(recording));
    }

    Recording corrected = Stages.join(stages, recording);
    SteamPoint first = cycles.get(0).point();
    return evaluation.conclude(
        "Steam steriliser test",
        true,
        cycles.size() > 1
            ? "All " + cycles.size() + " cycles held their band for the time required."
            : "The load held "
                + new Words(plan.unit()).band(first.band())
                + " for "
                + Numbers.duration(first.holdingTimeS())
                + "; the least F0 is "
                + Numbers.fixed(first.f0Min(), 1)
                + " min.",
        cycles.stream().map(CycleChecks.Judged::point).toList(),
        corrected,
        () -> new SteamReport(plan, reading).sections(cycles, corrected));
  }

  private static void checkSetUp(
      SteamRules rules, List<PlannedChannel> channels, Findings findings) {
    Plan plan = rules.plan();
    if (Cycle.referenceName(plan, channels).isEmpty()) {
      findings.warn(
          "reference-assumed",
          "No reference sensor is named, so equilibration is timed from the first sensor to reach the band. Name the one in the drain with --reference-channel or in the plan.");
    }
    if (Locations.tests(channels).size() - (plan.steam().abovePack() == null ? 0 : 1) < 2) {
      findings.incomplete(
          "too-few-sensors",
          "Equilibration and spread need a sensor in the load beside the reference.");
    }
    if (plan.steam().agreedHoldMin() != null) {
      findings.warn(
          "hold-agreed",
          "The holding time of "
              + Numbers.plain(plan.steam().agreedHoldMin())
              + " min comes from the plan, not from the standard's table.");
    }
    if (plan.setpoints().stream().anyMatch(setpoint -> plan.toleranceAt(setpoint).isPresent())) {
      findings.warn(
          "band-agreed", "The band comes from the plan's tolerance, not from the standard.");
    }
  }

  /** The channel that the plan names; without a plan, the only column in a unit of pressure. */
  private static Optional<Series> pressureKpa(
      Plan plan, Recording recording, List<Probe> probes, Findings findings) {
    SteamOptions.Pressure named = plan.steam().pressure();
    if (named != null) {
      return Optional.of(
          Locations.signal("steam.pressure.channel", named.channel(), plan, recording, probes)
              .map(named::absoluteKpa));
    }
    List<Channel> columns =
        recording.channels().stream()
            .filter(
                channel ->
                    channel.unit() == Unit.OTHER && PRESSURE_UNIT.matcher(channel.heading()).find())
            .toList();
    Matcher unit =
        PRESSURE_UNIT.matcher(
            columns.size() == 1 && !plan.listsChannels() ? columns.get(0).heading() : "");
    if (!unit.find()) {
      findings.warn(
          "saturation-unchecked",
          "No pressure channel is named under steam.pressure, so the steam's saturation was not checked.");
      return Optional.empty();
    }
    boolean gauge = unit.group(2) != null && unit.group(2).toLowerCase(Locale.ROOT).startsWith("g");
    SteamOptions.Pressure guessed =
        new SteamOptions.Pressure(
            columns.get(0).name(),
            SteamOptions.PressureUnit.valueOf(unit.group(1).toUpperCase(Locale.ROOT)),
            gauge,
            101.325);
    findings.warn(
        "pressure-assumed",
        "The column \""
            + columns.get(0).heading()
            + "\" was taken as the chamber's "
            + (gauge ? "gauge pressure, over 101.325 kPa." : "absolute pressure."));
    return Optional.of(columns.get(0).values().map(guessed::absoluteKpa));
  }
}
