package thermotwin.analysis.method.internal;

import java.util.List;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Series;

/**
 * A stage with what it aims for: all that the rules on its phases look at.
 *
 * @param sensors the scanned sensors that work
 * @param tests the test sensors among them
 */
record StageTarget(
    Stage stage,
    Band band,
    Steadiness steadiness,
    RuleBook rules,
    List<MeasuredChannel> sensors,
    List<MeasuredChannel> tests) {

  static StageTarget of(Stage stage, Band band, Steadiness steadiness, RuleBook rules) {
    return new StageTarget(stage, band, steadiness, rules, stage.scanned(), stage.tests());
  }

  Series level() {
    return stage.level();
  }

  int end() {
    return stage.scans() - 1;
  }

  double secondsBetween(int from, int to) {
    return stage.timeS(to) - stage.timeS(from);
  }

  /** The last scan at most this long after another. */
  int after(int scan, double seconds) {
    return stage.scanUpTo(stage.timeS(scan) + seconds + ScanTimes.JITTER_S);
  }

  /** The first scan at most this long before another. */
  int before(int scan, double seconds) {
    return stage.scanFrom(stage.timeS(scan) - seconds - ScanTimes.JITTER_S);
  }

  /** In the plan's unit. */
  double kelvin(double difference) {
    return stage.plan().unit().fromKelvinDifference(difference);
  }

  /** How far beyond its steady range a reading shows a ramp. */
  double margin() {
    return rules.row("hold_edge").get("share_of_band") * band.width();
  }

  /** How far from a limit a reading is clear of it. */
  double clearance() {
    return rules.row("hold_edge").get("hover_share") * band.width();
  }

  /** For how long (s) equipment stays somewhere before it counts as being there. */
  double stayS() {
    return 60 * rules.row("departure").get("stay_min");
  }

  double stallS() {
    return 60 * rules.row("departure").get("stall_min");
  }

  boolean allInside(int scan) {
    return !Double.isNaN(level().get(scan)) && sideOutside(scan) == 0;
  }

  /** The side of the first sensor that is outside the band; 0 if none is. */
  int sideOutside(int scan) {
    for (MeasuredChannel sensor : sensors) {
      int side = band.sideOf(sensor.at(scan));
      if (side != 0) {
        return side;
      }
    }
    return 0;
  }

  boolean anyTestInside(int scan) {
    for (MeasuredChannel test : tests) {
      if (!Double.isNaN(test.at(scan)) && band.sideOf(test.at(scan)) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether the level is within the band's width of the band. */
  boolean near(int scan) {
    return !Double.isNaN(level().get(scan))
        && band.widenedBy(band.width()).sideOf(level().get(scan)) == 0;
  }
}
