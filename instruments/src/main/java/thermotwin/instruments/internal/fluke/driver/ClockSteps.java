package thermotwin.instruments.internal.fluke.driver;

import thermotwin.instruments.internal.driver.Timebase;

/**
 * Tells when a logger's clock has been set, by comparing it with the computer's. A twin's clock may
 * run at any speed, so a step counts only after the two have been seen to keep together.
 */
final class ClockSteps {
  private static final double TOGETHER_FOR_S = 30;
  private static final double TICKS_S = 2;
  private static final double DRIFT = 2e-4;

  private final Timebase timebase;
  private double offsetS = Double.NaN;
  private double togetherSinceS;
  private double lastS;

  ClockSteps(Timebase timebase) {
    this.timebase = timebase;
  }

  /** How far the clock has been set since the last call; 0 if it has not, or if nobody can tell. */
  double stepS(double loggerS) {
    double nowS = timebase.nowS();
    double stepS = loggerS - nowS - offsetS;
    boolean together = Math.abs(stepS) <= TICKS_S + DRIFT * (nowS - lastS);
    boolean wasTogether = lastS - togetherSinceS >= TOGETHER_FOR_S;
    offsetS = loggerS - nowS;
    togetherSinceS = together ? togetherSinceS : nowS;
    lastS = nowS;
    return together || !wasTogether ? 0 : stepS;
  }
}
