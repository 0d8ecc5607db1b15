package thermotwin.instruments.emulator;

/**
 * The loop behind a controller's panel. Times are seconds on the bench clock and never decrease.
 */
public interface ControlLoop {
  /** The displayed value; NaN if the control sensor is broken. */
  double processCelsius(double timeS);

  /** The target set-point. */
  double setpointCelsius(double timeS);

  /** The set-point in force, which trails the target during a ramp. */
  double workingSetpointCelsius(double timeS);

  /** The output, from -1 (full cooling) to 1 (full heating). */
  double outputFraction(double timeS);

  /** The limit on the working set-point's rate; 0 if there is none. */
  double rampKelvinPerMinute(double timeS);

  void setSetpointCelsius(double timeS, double celsius);

  void setRampKelvinPerMinute(double timeS, double kelvinPerMinute);

  /** The lowest set-point that the controller accepts. */
  default double minSetpointCelsius() {
    return -200;
  }

  /** The highest set-point that the controller accepts. */
  default double maxSetpointCelsius() {
    return 3000;
  }
}
