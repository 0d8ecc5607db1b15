package thermotwin.analysis.method.internal.radiation;

import java.util.List;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.CertificateChecks;
import thermotwin.analysis.method.internal.DataChecks;
import thermotwin.analysis.method.point.ComparisonPoint;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.RadiationOptions.Cell;
import thermotwin.analysis.recording.Recording;

/** What a radiation scale requires, and the checks that need no arithmetic of their own. */
final class ScaleChecks {
  static final Criterion AGREE =
      Criterion.limit("en", "The thermometers agree within their uncertainties");
  static final Criterion PLATEAUS =
      Criterion.of("cells-realised", "Every sensor shows the plateau of each cell of its scale");
  static final Criterion SCALE = Criterion.of("scale-sound", "Every sensor's scale is sound");
  static final Criterion HELD =
      Criterion.of("source-held", "The source is held at each temperature of comparison");
  private static final Criterion NOTHING_LOST = Criterion.of("scans-complete", "No scan was lost");
  private static final Criterion FURNACE_PLANNED =
      Criterion.ofPlan("user-furnace", "The user's furnace is among the set-points");

  private static final FindingType SCANS_LOST =
      FindingType.notShown("scans-lost", NOTHING_LOST, "{gap}");
  private static final FindingType FURNACE_LEFT_OUT =
      FindingType.notShown(
              "user-furnace-unmeasured",
              FURNACE_PLANNED,
              "The user's furnace is not measured: no thermometer is compared at {setpoint:temperature}.")
          .advising("List it under `setpoints`, further than `radiation.reach_k` from every cell.")
          .at("radiation.user_furnace");
  private static final FindingType EXTRAPOLATED =
      FindingType.note(
          "extrapolated", "The scale is extrapolated beyond its fixed points at {setpoints} °C.");
  private static final FindingType TWO_POINT =
      FindingType.warning(
          "two-point-scale",
          "A scale for {thermometer} from {cells} alone would be {difference:significant 2} K off at {at:temperature 0}, which is more than U.");

  private ScaleChecks() {}

  /** The sensors are calibrated here, so it is the cells and the logger that need certificates. */
  static void checkEvidence(Plan plan, Recording recording, Findings findings) {
    RadiationOptions options = plan.radiation();
    DataChecks.checkSource(plan, recording, findings);
    CertificateChecks.checkValidity(
        plan, options.cells().stream().map(Cell::certificate).toList(), recording, findings);
    recording.gaps().forEach(gap -> findings.add(SCANS_LOST, gap.describe()));
    findings.met(
        NOTHING_LOST,
        "The record of {scans:count scan|scans} declares no loss.",
        recording.scans());
    RadiationOptions.Source furnace = options.userFurnace();
    Double celsius = furnace == null ? null : furnace.setpoint();
    if (celsius == null) {
      return;
    }
    if (!options.thermometers().isEmpty()
        && RadiationScale.comparedAt(plan).stream().anyMatch(point -> point.value() == celsius)) {
      findings.met(FURNACE_PLANNED, "It is measured at {setpoint:temperature}.", celsius);
    } else {
      findings.add(FURNACE_LEFT_OUT, celsius);
    }
  }

  static void remark(
      List<ComparisonPoint> comparisons, List<TwoPointCheck> pairs, Findings findings) {
    List<Double> outside =
        comparisons.stream()
            .filter(point -> point.readings().get(0).extrapolated())
            .map(ComparisonPoint::setpoint)
            .sorted()
            .toList();
    if (!outside.isEmpty()) {
      findings.add(EXTRAPOLATED, outside);
    }
    for (TwoPointCheck pair : pairs) {
      if (!pair.agrees()) {
        findings.add(
            TWO_POINT,
            pair.thermometer(),
            pair.cells(),
            Math.abs(pair.difference()),
            pair.celsius());
      }
    }
  }
}
