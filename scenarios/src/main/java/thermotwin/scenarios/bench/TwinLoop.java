package thermotwin.scenarios.bench;

import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.twin.Twin;

/** A twin's first control zone, as the controller's panel shows it. */
record TwinLoop(Twin twin) implements ControlLoop {
  @Override
  public double processCelsius(double timeS) {
    return twin.displayCelsius(timeS, 0);
  }

  @Override
  public double setpointCelsius(double timeS) {
    return twin.setpointCelsius(timeS);
  }

  @Override
  public double workingSetpointCelsius(double timeS) {
    return twin.workingSetpointCelsius(timeS);
  }

  @Override
  public double outputFraction(double timeS) {
    return twin.outputPercent(timeS, 0) / 100;
  }

  @Override
  public double rampKelvinPerMinute(double timeS) {
    return twin.rampKPerMin();
  }

  @Override
  public void setSetpointCelsius(double timeS, double celsius) {
    twin.setSetpoint(timeS, celsius);
  }

  @Override
  public void setRampKelvinPerMinute(double timeS, double kelvinPerMinute) {
    twin.setRamp(timeS, kelvinPerMinute);
  }
}
