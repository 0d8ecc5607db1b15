package thermotwin.twin.internal.control;

import thermotwin.twin.spec.Control;

/**
 * One zone's control law. PID: output = (e + ∫e·dt/Tᵢ − T_d·dT/dt)/band, between 0 and 1. The
 * derivative acts on the filtered measurement, and the integral grows no further than the output
 * can follow (anti-windup).
 */
final class Loop {
  /** The derivative's filter, as a share of the derivative time. */
  private static final double FILTER = 0.125;

  /**
   * The worst tuning divides the band and the integral time by this, or multiplies the hysteresis.
   */
  private static final double WORST_DETUNING = 12;

  private final Control control;
  private double integral;
  private double slopeKPerS;
  private double lastMeasured = Double.NaN;
  private double output;

  Loop(Control control) {
    this.control = control;
  }

  double output() {
    return output;
  }

  void switchOff() {
    output = 0;
    integral = 0;
    slopeKPerS = 0;
    lastMeasured = Double.NaN;
  }

  /** Both temperatures are signed so that output raises them. */
  void update(double setpoint, double measured, double stepS, double badTuning) {
    double errorK = setpoint - measured;
    double detuning = badTuning == 0 ? 1 : Math.pow(WORST_DETUNING, badTuning);
    if (control.mode() == Control.Mode.ON_OFF) {
      if (Math.abs(errorK) > control.hysteresisK() * detuning / 2) {
        output = errorK > 0 ? 1 : 0;
      }
      return;
    }
    if (!Double.isNaN(lastMeasured)) {
      slopeKPerS +=
          (measured - lastMeasured - slopeKPerS * stepS) / (FILTER * control.derivativeS() + stepS);
    }
    lastMeasured = measured;
    double bandK = control.bandK() / detuning;
    double direct = (errorK - control.derivativeS() * slopeKPerS) / bandK;
    if (control.integralS() > 0) {
      double grown = integral + errorK / bandK * stepS * detuning / control.integralS();
      double limited =
          errorK > 0
              ? Math.min(grown, Math.max(integral, 1 - direct))
              : Math.max(grown, Math.min(integral, -direct));
      integral = clamp(limited);
    }
    output = clamp(direct + integral);
  }

  /** The mean power over a step, from a contactor that closes at the start of each cycle. */
  double power(double fromS, double stepS) {
    return control.cycleS() == 0
        ? output
        : clamp((closedS(fromS + stepS) - closedS(fromS)) / stepS);
  }

  private double closedS(double timeS) {
    double cycles = timeS / control.cycleS();
    double whole = Math.floor(cycles);
    return (whole * output + Math.min(cycles - whole, output)) * control.cycleS();
  }

  private static double clamp(double share) {
    return Math.min(Math.max(share, 0), 1);
  }
}
