package thermotwin.instruments.internal.modbus.emulator;

import java.util.function.DoubleSupplier;
import thermotwin.instruments.emulator.ControlLoop;

/**
 * The loop of a unit that is there only as a recorder: it keeps what it is told, and heats nothing.
 */
final class IdleLoop implements ControlLoop {
  private final DoubleSupplier celsius;
  private double setpointCelsius;
  private double rampKelvinPerMinute;

  IdleLoop(DoubleSupplier celsius) {
    this.celsius = celsius;
  }

  @Override
  public double processCelsius(double timeS) {
    double value = celsius.getAsDouble();
    return Double.isFinite(value) ? value : Double.NaN;
  }

  @Override
  public double setpointCelsius(double timeS) {
    return setpointCelsius;
  }

  @Override
  public double workingSetpointCelsius(double timeS) {
    return setpointCelsius;
  }

  @Override
  public double outputFraction(double timeS) {
    return 0;
  }

  @Override
  public double rampKelvinPerMinute(double timeS) {
    return rampKelvinPerMinute;
  }

  @Override
  public void setSetpointCelsius(double timeS, double celsius) {
    setpointCelsius = celsius;
  }

  @Override
  public void setRampKelvinPerMinute(double timeS, double kelvinPerMinute) {
    rampKelvinPerMinute = kelvinPerMinute;
  }
}
