package thermotwin.analysis.method.internal.dkd;

import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.DkdOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.WorkZone;

/** Holds the chamber, its set-points and its load to what the guideline covers. */
final class Scope {
  private static final Criterion COVERED =
      Criterion.ofPlan("scope", "The guideline covers the chamber and its set-points");
  private static final Criterion LOAD_HEAT =
      Criterion.ofPlan("load-heat", "The load gives off little heat");

  private static final FindingType TEMPERATURE =
      FindingType.notMet(
              "outside-scope",
              COVERED,
              "The guideline covers this kind of chamber only from {from} to {to} °C.")
          .at("setpoints");
  private static final FindingType VOLUME =
      FindingType.notMet(
              "outside-scope",
              COVERED,
              "The guideline covers a chamber without a fan only up to {litres} L.")
          .at("equipment.work_zone");
  private static final FindingType NO_RANGE =
      FindingType.note(
              "no-range",
              "The results hold only at the temperatures measured; a range needs {points} points.")
          .at("setpoints");
  private static final String FILLS =
      "Method B asks for a load that fills {least} % of the useful volume, unless agreed otherwise; ";
  private static final FindingType FILL_UNKNOWN =
      FindingType.warning("load-size", FILLS + "the plan does not say.")
          .at("dkd.load.fill_percent");
  private static final FindingType FILL_SMALL =
      FindingType.warning("load-size", FILLS + "this one fills {percent} %.")
          .at("dkd.load.fill_percent");
  private static final FindingType POWER =
      FindingType.notMet(
              "load-power",
              LOAD_HEAT,
              "The load gives off {watts} W, more than {percent} % of the chamber's power.")
          .at("dkd.load.power_w");

  private Scope() {}

  static void check(Plan plan, RuleBook rules, boolean judged, Findings findings) {
    findings.require(COVERED);
    DkdOptions options = plan.dkd();
    RuleBook.Row scope = rules.row("scope", "fan", options.fan() ? 1 : 0);
    Band range = new Band(scope.get("from_c"), scope.get("to_c"));
    if (plan.setpoints().stream()
        .anyMatch(setpoint -> range.sideOf(plan.unit().toCelsius(setpoint.value())) != 0)) {
      findings.add(TEMPERATURE.whenJudged(judged), range.low(), range.high());
    } else {
      findings.met(
          COVERED, "Every set-point is from {from} to {to} °C.", range.low(), range.high());
    }
    WorkZone zone = plan.equipment().workZone();
    if (!options.fan()
        && zone != null
        && zone.volumeM3() * 1000 > rules.value("small_volume_litres")) {
      findings.add(VOLUME.whenJudged(judged), rules.value("small_volume_litres"));
    }
    if (plan.setpoints().stream().map(SetPoint::value).distinct().count()
        < rules.value("points_for_range")) {
      findings.add(NO_RANGE, rules.value("points_for_range"));
    }
    checkLoad(options, rules, judged, findings);
  }

  private static void checkLoad(
      DkdOptions options, RuleBook rules, boolean judged, Findings findings) {
    Double fill = options.load().fillPercent();
    if (options.method() == DkdOptions.Kind.B && fill == null) {
      findings.add(FILL_UNKNOWN, rules.value("fill_percent"));
    } else if (options.method() == DkdOptions.Kind.B
        && fill != null
        && fill < rules.value("fill_percent")) {
      findings.add(FILL_SMALL, rules.value("fill_percent"), fill);
    }
    Double watts = options.load().powerW();
    Double chamberW = options.load().chamberPowerW();
    if (watts == null || chamberW == null) {
      return;
    } else if (watts > rules.value("active_load") * chamberW) {
      findings.add(POWER.whenJudged(judged), watts, 100 * rules.value("active_load"));
    } else {
      findings.met(LOAD_HEAT, "{watts} W, in a chamber of {chamber} W.", watts, chamberW);
    }
  }
}
