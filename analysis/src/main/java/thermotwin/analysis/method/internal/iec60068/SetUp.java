package thermotwin.analysis.method.internal.iec60068;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;
import thermotwin.analysis.report.Block.Severity;

/** Holds the sensors' number, places and speed to IEC 60068-3-5. */
final class SetUp {

  private static final List<Position> WALL_CENTRES =
      List.of(
          new Position(0, 0.5, 0.5),
          new Position(1, 0.5, 0.5),
          new Position(0.5, 0, 0.5),
          new Position(0.5, 1, 0.5),
          new Position(0.5, 0.5, 0),
          new Position(0.5, 0.5, 1));

  private SetUp() {}

  static void check(
      Plan plan,
      List<PlannedChannel> sensors,
      RuleBook rules,
      Severity shortfall,
      Findings findings) {
    WorkZone zone = plan.equipment().workZone();
    Position chamber = plan.iec60068().chamberSizeM();
    double litres =
        1000
            * (chamber != null
                ? chamber.x() * chamber.y() * chamber.z()
                : zone != null ? zone.volumeM3() : 0);
    int needed = (int) rules.rowForVolume("sensors", litres).get("sensors");
    if (sensors.size() < needed) {
      findings.add(
          plan.listsChannels() ? shortfall : Severity.WARNING,
          "too-few-sensors",
          "The working space needs " + needed + " sensors, but has " + sensors.size() + ".");
    } else {
      List<Position> spots = new ArrayList<>(Locations.grid(1, 1, 1));
      spots.add(Locations.CENTRE);
      if (needed >= spots.size() + WALL_CENTRES.size()) {
        spots.addAll(WALL_CENTRES);
      }
      Locations.checkCovered(plan, sensors, spots, "working space", shortfall, findings);
    }
    if (chamber != null && zone != null) {
      checkClearance(zone, chamber, rules.rowForVolume("clearance", litres), findings);
    }
    Double responseS = plan.iec60068().responseTimeS();
    if (responseS != null) {
      RuleBook.Row limits = rules.row("response_time");
      if (responseS < limits.get("min_s") || responseS > limits.get("max_s")) {
        // A slow sensor hides fluctuation; a fast one only overstates it.
        findings.add(
            responseS > limits.get("max_s") ? shortfall : Severity.WARNING,
            "response-time",
            "The sensors respond in "
                + Numbers.plain(responseS)
                + " s; the standard asks for "
                + Numbers.plain(limits.get("min_s"))
                + " to "
                + Numbers.plain(limits.get("max_s"))
                + " s.");
      }
    }
  }

  private static void checkClearance(
      WorkZone zone, Position chamber, RuleBook.Row rule, Findings findings) {
    double[] sides = {chamber.x(), chamber.y(), chamber.z()};
    double[] origin = {zone.originM().x(), zone.originM().y(), zone.originM().z()};
    double[] size = {zone.sizeM().x(), zone.sizeM().y(), zone.sizeM().z()};
    for (int i = 0; i < 3; i++) {
      double neededMm = Math.max(rule.get("least_mm"), 1000 * rule.get("share_of_side") * sides[i]);
      double clearMm = 1000 * Math.min(origin[i], sides[i] - origin[i] - size[i]);
      if (clearMm < neededMm - 0.5) {
        findings.warn(
            "wall-clearance",
            "Along the chamber's "
                + List.of("width", "depth", "height").get(i)
                + " the working space is "
                + Numbers.fixed(clearMm, 0)
                + " mm from a wall; the standard leaves "
                + Numbers.fixed(neededMm, 0)
                + " mm.");
      }
    }
  }
}
