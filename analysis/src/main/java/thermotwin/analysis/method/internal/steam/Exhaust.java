package thermotwin.analysis.method.internal.steam;

import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.recording.Series;

/** How the load leaves the band after its hold. */
enum Exhaust {
  /** It falls without a pause until it is no longer near the band. */
  SEEN,
  /** It stays near the band, sags, or comes back. */
  LINGERS,
  /** The log ends before that can be told. */
  UNSEEN;

  static Exhaust after(Stage stage, int last, SteamRules rules) {
    RuleBook.Row pace = rules.book().row("exhaust");
    double near = rules.near(stage.setpoint());
    Series level = stage.level();
    boolean left = false;
    for (int scan = last + 1; scan < stage.scans(); scan++) {
      int later = stage.nextRead(stage.scanFrom(stage.timeS(scan) + pace.get("within_s")));
      boolean pauses =
          later < stage.scans()
              && level.get(scan) - level.get(later) < rules.kelvin(pace.get("fall_k"));
      if (level.get(scan) >= near && pauses) {
        return LINGERS;
      }
      left |= level.get(scan) < near;
      if (left && level.get(scan) > near + rules.kelvin(rules.book().value("hover_k"))) {
        return LINGERS;
      }
    }
    return left ? SEEN : UNSEEN;
  }
}
