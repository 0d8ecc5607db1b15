package thermotwin.analysis.method.internal.dkd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.ReadingTerms;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Soak;
import thermotwin.analysis.method.internal.Trend;
import thermotwin.analysis.method.point.DkdPoint;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.DkdOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Works out the correction and its uncertainty at one set-point. */
final class PointCalibration {
  private static final Criterion BUDGET =
      Criterion.ofPlan("budget-complete", "U has the terms that the guideline asks for");
  private static final FindingType REFERENCE_GIVEN =
      FindingType.warning(
          "reference-given",
          "The reference temperature of {given:temperature} comes from the plan; {sensor} read {read:temperature 3}.");
  private static final FindingType INSTABILITY_GIVEN =
      FindingType.note(
          "instability-given",
          "The budget takes the plan's instability of {given:difference}, which is larger than the one in these readings.");
  private static final FindingType DISPLAY_ASSUMED =
      FindingType.warning(
              "display-assumed",
              "The chamber's display was not recorded, so the correction takes it to have shown the set-point.")
          .advising("Give the set-point's `display` in the plan.");
  private static final FindingType S4_NOT_ALLOWED =
      radiation("Radiation procedure S4 is not allowed at this temperature, so U lacks that term.");
  private static final FindingType RADIATION_MISSING =
      radiation("The radiation measurement is missing, so U lacks that term.");
  private static final FindingType LOADING_MISSING =
      FindingType.notShown(
              "loading-undetermined",
              BUDGET,
              "Method B needs the reference temperature of the empty chamber, so U lacks the loading effect.")
          .advising("Give `empty_reference` under `dkd.given`.")
          .at("dkd.given");
  private static final FindingType RESOLUTION_MISSING =
      FindingType.warning("display-resolution-missing", "U lacks the display's resolution.")
          .advising("Give `instruments.controller.resolution`.")
          .at("instruments");
  private static final FindingType SELF_HEATING =
      FindingType.warning(
              "self-heating",
              "At so small a U the thermometers' self-heating matters, but the budget has none.")
          .advising("Give `budget.change.self_heating`.")
          .at("budget");

  private final Plan plan;
  private final DkdOptions options;
  private final DkdOptions.Given given;
  private final Soak soak;
  private final Layout layout;
  private final RuleBook rules;
  private final Findings findings;
  private final double setpoint;

  PointCalibration(Soak soak, Layout layout, RuleBook rules, Findings findings) {
    this.plan = soak.stage().plan();
    this.options = plan.dkd();
    this.setpoint = soak.stage().setpoint().value();
    this.given =
        options.given().stream()
            .filter(entry -> entry.setpoint() == soak.stage().setpoint().value())
            .findFirst()
            .orElse(new DkdOptions.Given(setpoint, null, null, null, null));
    this.soak = soak;
    this.layout = layout;
    this.rules = rules;
    this.findings = findings;
  }

  private static FindingType radiation(String statement) {
    return FindingType.notShown("radiation-undetermined", BUDGET, statement)
        .advising("Measure it by S1, S2 or S3 (`dkd.radiation`).")
        .at("dkd.radiation");
  }

  DkdPoint evaluate() {
    findings.require(BUDGET);
    Series display = display();
    Layout.Site main = layout.sites().get(0);
    Figures figures = figures(main);
    double radiation = radiation(figures.reference());
    double loading = loading(figures.reference());
    List<DkdPoint.Location> locations = new ArrayList<>();
    for (Layout.Site site : layout.sites()) {
      locations.add(location(site, display, radiation, loading));
    }
    DkdPoint.Location result = locations.get(0);
    Uncertainty uncertainty = result.uncertainty();
    checkBudget(uncertainty);
    List<Series> all = layout.locations().stream().map(channel -> values(channel.name())).toList();
    return new DkdPoint(
        setpoint,
        soak.startS(),
        soak.endS(),
        findings.verdict(),
        soak.scans(),
        main.reference(),
        result.reference(),
        Scatter.mean(display),
        figures.mean(),
        result.correction(),
        figures.inhomogeneity(),
        figures.inhomogeneityInstantaneous(),
        figures.instability(),
        figures.instabilityAnyLocation(),
        repeatability(figures),
        radiation,
        loading,
        Double.isNaN(result.expanded()) ? Double.NaN : uncertainty.standard(),
        uncertainty.dof(),
        uncertainty.k(),
        result.expanded(),
        soak.probability(),
        Scatter.largest(all.stream().flatMapToDouble(Series::valid))
            - Scatter.smallest(all.stream().flatMapToDouble(Series::valid)),
        layout.locations().stream().map(channel -> drift(channel.name())).toList(),
        locations,
        soak.results(),
        uncertainty);
  }

  private DkdPoint.Location location(
      Layout.Site site, Series display, double radiation, double loading) {
    Figures figures = figures(site);
    double reference = figures.reference();
    if (given.referenceTemperature() != null
        && site.equals(layout.sites().get(0))
        && soak.scans() > 0) {
      findings.add(REFERENCE_GIVEN, given.referenceTemperature(), site.reference(), reference);
      reference = given.referenceTemperature();
    }
    double inhomogeneity =
        options.inhomogeneity() == DkdOptions.Inhomogeneity.MEANS
            ? figures.inhomogeneity()
            : figures.inhomogeneityInstantaneous();
    double instability =
        options.instability() == DkdOptions.Instability.REFERENCE
            ? figures.instability()
            : figures.instabilityAnyLocation();
    if (given.instability() != null && given.instability() > instability) {
      findings.add(INSTABILITY_GIVEN, given.instability());
      instability = given.instability();
    }
    Uncertainty uncertainty =
        new DkdBudget(
                repeatability(figures),
                figures.readings(),
                Figures.repeatability(display),
                display.valid().count(),
                inhomogeneity,
                instability,
                radiation,
                loading)
            .evaluate(plan)
            .get(0);
    double correction =
        reference
            - (options.correction() == DkdOptions.Correction.DISPLAY
                ? Scatter.mean(display)
                : figures.mean());
    boolean known = Double.isFinite(correction) && figures.readings() > 1;
    return new DkdPoint.Location(
        site.reference(),
        reference,
        correction,
        inhomogeneity,
        instability,
        known ? uncertainty.expanded() : Double.NaN,
        uncertainty);
  }

  private double repeatability(Figures figures) {
    return options.instability() == DkdOptions.Instability.REFERENCE
        ? figures.repeatability()
        : figures.repeatabilityAnyLocation();
  }

  private Figures figures(Layout.Site site) {
    return Figures.of(values(site.reference()), site.members().stream().map(this::values).toList());
  }

  private Series values(String name) {
    return soak.values(soak.stage().named(name).orElseThrow());
  }

  private DkdPoint.Drift drift(String name) {
    Series values = values(name);
    double range = Scatter.largest(values.valid()) - Scatter.smallest(values.valid());
    double change =
        values.valid().count() < 3
            ? Double.NaN
            : Trend.of(soak.timesS(), values, 0, soak.scans() - 1).change();
    return new DkdPoint.Drift(name, range, change, change * 3600 / (soak.endS() - soak.startS()));
  }

  /** As read by hand, else as polled or logged, else the set-point. */
  private Series display() {
    Double noted = soak.stage().setpoint().display();
    if (noted != null) {
      return Series.of(noted);
    }
    Optional<Series> logged =
        Stream.concat(
                soak.stage().display().stream(),
                soak.stage().probes().stream()
                    .filter(probe -> probe.channel().purpose() == PlannedChannel.Purpose.CONTROL))
            .map(soak::values)
            .filter(values -> values.valid().findAny().isPresent())
            .findFirst();
    if (logged.isEmpty()
        && options.correction() == DkdOptions.Correction.DISPLAY
        && soak.scans() > 0) {
      findings.add(DISPLAY_ASSUMED);
    }
    return logged.orElse(
        options.correction() == DkdOptions.Correction.DISPLAY ? Series.of(setpoint) : Series.of());
  }

  /** The half-width; NaN where it was neither measured nor may be assumed. */
  private double radiation(double reference) {
    DkdOptions.Procedure procedure = options.radiation().procedure();
    if (procedure == DkdOptions.Procedure.S4) {
      RuleBook.Row rule = rules.row("radiation_s4");
      double celsius = plan.unit().toCelsius(setpoint);
      Double ambient = options.ambient();
      boolean allowed =
          new Band(rule.get("from_c"), rule.get("to_c")).sideOf(celsius) == 0
              && (ambient == null
                  || Math.abs(celsius - plan.unit().toCelsius(ambient))
                      <= rules.value("radiation_s4_ambient_k") + 1e-9);
      return allowed ? plan.unit().fromKelvinDifference(rule.get("half_width_k")) : Double.NaN;
    }
    double difference =
        given.radiationDifference() != null
            ? given.radiationDifference()
            : layout.radiation() != null
                ? Scatter.mean(values(layout.radiation())) - reference
                : Double.NaN;
    return Math.abs(difference)
        * rules.value("radiation_" + procedure.name().toLowerCase(Locale.ROOT));
  }

  private double loading(double reference) {
    Double empty = given.emptyReference();
    if (empty != null) {
      return Math.abs(reference - empty) * rules.value("loading");
    }
    return options.method() == DkdOptions.Kind.B ? Double.NaN : 0;
  }

  private void checkBudget(Uncertainty uncertainty) {
    boolean claimed = plan.listsChannels();
    boolean byS4 = options.radiation().procedure() == DkdOptions.Procedure.S4;
    // Without readings, it is enough that the plan has a sensor to measure it with.
    boolean toBeMeasured = !byS4 && soak.scans() == 0 && layout.radiation() != null;
    if (Double.isNaN(radiation(setpoint))
        && !toBeMeasured
        && !ReadingTerms.sized(uncertainty, "radiation")) {
      findings.add((byS4 ? S4_NOT_ALLOWED : RADIATION_MISSING).whenJudged(claimed));
    }
    if (Double.isNaN(loading(setpoint)) && !ReadingTerms.sized(uncertainty, "loading")) {
      findings.add(LOADING_MISSING.whenJudged(claimed));
    }
    findings.met(BUDGET, "Radiation and loading are allowed for.");
    if (plan.listsChannels()
        && options.correction() == DkdOptions.Correction.DISPLAY
        && !ReadingTerms.sized(uncertainty, "display_resolution")) {
      findings.add(RESOLUTION_MISSING);
    }
    boolean resistance =
        layout.locations().stream()
            .anyMatch(
                channel ->
                    channel.sensor() == SensorType.PT100 || channel.sensor() == SensorType.OHMS);
    if (resistance
        && soak.scans() > 0
        && !ReadingTerms.sized(uncertainty, "self_heating")
        && uncertainty.expanded()
            < plan.unit()
                .fromKelvinDifference(
                    rules.row("self_heating", "fan", options.fan() ? 1 : 0).get("below_k"))) {
      findings.add(SELF_HEATING);
    }
  }
}
