package thermotwin.analysis.method.internal.steam;

import thermotwin.analysis.plan.SetPoint;

/** Follows the chamber scan by scan: a cycle tries its set-point, and then it is over. */
final class Watch {
  private final double reached;
  private final double near;
  private final double cooled;
  private final double triedS;
  private double nearSinceS = Double.NaN;
  private boolean tried;

  Watch(SteamRules rules, SetPoint setpoint) {
    reached = rules.band(setpoint).low();
    near = rules.near(setpoint);
    cooled = Math.min(setpoint.value() - rules.swing(), near);
    triedS = rules.book().row("near").get("tried_s");
  }

  /** Takes the chamber's temperature, and tells whether the cycle is over. */
  boolean over(double timeS, double level) {
    if (level < near) {
      nearSinceS = Double.NaN;
    } else if (level >= near && Double.isNaN(nearSinceS)) {
      nearSinceS = timeS;
    }
    tried |= level >= reached || (level >= near && timeS - nearSinceS >= triedS);
    return tried && level < cooled;
  }

  /** Whether it has reached the band, or stayed near it for longer than a pulse's peak. */
  boolean tried() {
    return tried;
  }
}
