package thermotwin.instruments.internal.acquisition;

import java.util.function.DoubleConsumer;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.Terminals;

/** A world whose temperatures tell the time and the channel, so that a misplaced reading shows. */
final class Ramp implements Terminals, ControlLoop {
  static final int OPEN_CHANNEL = 109;
  static final double JUNCTION_C = 23;

  private final double kelvinPerSecond;
  volatile double setpointC = 20;
  volatile double rampKPerMin;
  volatile int writes;

  /** Told the time of each reading of the first channel. */
  volatile DoubleConsumer onReading = timeS -> {};

  volatile boolean sensorBroken;
  private double rampFromC = 20;
  private double rampFromS;

  Ramp(double kelvinPerSecond) {
    this.kelvinPerSecond = kelvinPerSecond;
  }

  double celsius(int channel, double timeS) {
    return 20 + channel % 100 + channel / 400.0 + kelvinPerSecond * timeS;
  }

  @Override
  public double volts(int channel, double timeS, double cycles) {
    if (channel == 101) {
      onReading.accept(timeS);
    }
    return channel == OPEN_CHANNEL
        ? Double.NaN
        : (Thermocouple.K.millivoltsAt(celsius(channel, timeS))
                - Thermocouple.K.millivoltsAt(JUNCTION_C))
            / 1000;
  }

  @Override
  public double ohms(int channel, int wires, double timeS, double cycles) {
    return Prt.PT100.ohmsAt(celsius(channel, timeS));
  }

  @Override
  public double junctionCelsius(int channel, double timeS) {
    return JUNCTION_C;
  }

  @Override
  public double processCelsius(double timeS) {
    return sensorBroken ? Double.NaN : celsius(0, timeS);
  }

  @Override
  public double setpointCelsius(double timeS) {
    return setpointC;
  }

  @Override
  public double workingSetpointCelsius(double timeS) {
    double stepK = setpointC - rampFromC;
    double rampedK = rampKPerMin > 0 ? rampKPerMin * (timeS - rampFromS) / 60 : Math.abs(stepK);
    return rampedK >= Math.abs(stepK) ? setpointC : rampFromC + Math.copySign(rampedK, stepK);
  }

  @Override
  public double outputFraction(double timeS) {
    return 0.5;
  }

  @Override
  public double rampKelvinPerMinute(double timeS) {
    return rampKPerMin;
  }

  @Override
  public synchronized void setSetpointCelsius(double timeS, double celsius) {
    rampFromC = workingSetpointCelsius(timeS);
    rampFromS = timeS;
    setpointC = celsius;
    writes = writes + 1;
  }

  @Override
  public void setRampKelvinPerMinute(double timeS, double rate) {
    rampKPerMin = rate;
  }
}
