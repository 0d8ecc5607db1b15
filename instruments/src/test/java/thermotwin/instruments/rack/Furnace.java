package thermotwin.instruments.rack;

import thermotwin.instruments.emulator.ControlLoop;

/** A control loop that moves from where it is to its set-point at 1 K/s. */
final class Furnace implements ControlLoop {
  volatile double setpointCelsius = 20;
  volatile double rampKelvinPerMinute;
  volatile boolean sensorBroken;
  private double fromCelsius = 20;
  private double sinceS;

  @Override
  public double processCelsius(double timeS) {
    return sensorBroken ? Double.NaN : workingSetpointCelsius(timeS);
  }

  @Override
  public double setpointCelsius(double timeS) {
    return setpointCelsius;
  }

  @Override
  public double workingSetpointCelsius(double timeS) {
    double step = setpointCelsius - fromCelsius;
    return fromCelsius + Math.copySign(Math.min(Math.abs(step), timeS - sinceS), step);
  }

  @Override
  public double outputFraction(double timeS) {
    return 0.42;
  }

  @Override
  public double rampKelvinPerMinute(double timeS) {
    return rampKelvinPerMinute;
  }

  @Override
  public void setSetpointCelsius(double timeS, double celsius) {
    fromCelsius = workingSetpointCelsius(timeS);
    sinceS = timeS;
    setpointCelsius = celsius;
  }

  @Override
  public void setRampKelvinPerMinute(double timeS, double kelvinPerMinute) {
    rampKelvinPerMinute = kelvinPerMinute;
  }
}
