package thermotwin.instruments.internal.modbus.emulator;

import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.emulator.internal.TwinClock;

/** The state of a controller around its loop: set-point selection, ramp and modes. In °C and K. */
final class Panel {
  static final int CONFIGURATION_MODE = 2;

  private static final int MANUAL_BIT = 1 << 4;
  private static final int SENSOR_BREAK_BIT = 1 << 5;

  final BenchClock bench;
  final TwinClock clock;
  final ControlLoop loop;
  int unitAddress = 1;
  int mode;
  boolean integerResolution;

  private double localCelsius;
  private double remoteCelsius = Double.NaN;
  private boolean remote;

  /** NaN in automatic mode. */
  private double manualPercent = Double.NaN;

  /** NaN while the ramp is enabled, and so is the loop's. */
  private double disabledRamp = Double.NaN;

  Panel(BenchClock bench, TwinClock clock, ControlLoop loop) {
    this.bench = bench;
    this.clock = clock;
    this.loop = loop;
  }

  /** Everything but the mode and the remote set-point is in EEPROM. */
  void powerOn() {
    mode = 0;
    remoteCelsius = Double.NaN;
    if (remote) {
      drive(localCelsius);
    }
  }

  boolean sensorIsBroken() {
    return Double.isNaN(loop.processCelsius(bench.nowS()));
  }

  int statusWord() {
    return (sensorIsBroken() ? SENSOR_BREAK_BIT : 0) | (isManual() ? MANUAL_BIT : 0);
  }

  /** NaN if the sensor is broken. */
  double processCelsius() {
    clock.valueRead();
    return Math.floor(loop.processCelsius(bench.nowS()) * 100 + 0.5) / 100;
  }

  double targetCelsius() {
    return loop.setpointCelsius(bench.nowS());
  }

  double workingCelsius() {
    return loop.workingSetpointCelsius(bench.nowS());
  }

  double localCelsius() {
    return remote ? localCelsius : targetCelsius();
  }

  void setLocal(double celsius) {
    localCelsius = allowed(celsius);
    if (!remote) {
      drive(celsius);
    }
  }

  double remoteCelsius() {
    return Double.isNaN(remoteCelsius) ? 0 : remoteCelsius;
  }

  void setRemote(double celsius) {
    remoteCelsius = allowed(celsius);
    if (remote) {
      drive(celsius);
    }
  }

  boolean isRemote() {
    return remote;
  }

  void selectRemote(boolean selected) {
    if (selected != remote) {
      localCelsius = localCelsius();
      remote = selected;
      drive(remote && !Double.isNaN(remoteCelsius) ? remoteCelsius : localCelsius);
    }
  }

  boolean isManual() {
    return !Double.isNaN(manualPercent);
  }

  /** A twin has no manual mode: the output is shown as it was set, while its loop carries on. */
  void selectManual(boolean selected) {
    manualPercent = selected ? outputPercent() : Double.NaN;
  }

  double outputPercent() {
    return isManual() ? manualPercent : 100 * loop.outputFraction(bench.nowS());
  }

  void setOutputPercent(double percent) {
    if (!isManual()) {
      throw Refusal.value();
    }
    manualPercent = UnitParameter.within(percent, -100, 100);
  }

  boolean rampIsDisabled() {
    return !Double.isNaN(disabledRamp);
  }

  void disableRamp(boolean disabled) {
    double ramp = rampKelvinPerMinute();
    disabledRamp = disabled ? ramp : Double.NaN;
    loop.setRampKelvinPerMinute(bench.nowS(), disabled ? 0 : ramp);
  }

  double rampKelvinPerMinute() {
    return rampIsDisabled() ? disabledRamp : loop.rampKelvinPerMinute(bench.nowS());
  }

  void setRampKelvinPerMinute(double ramp) {
    if (rampIsDisabled()) {
      disabledRamp = ramp;
    } else {
      loop.setRampKelvinPerMinute(bench.nowS(), ramp);
    }
  }

  void drive(double celsius) {
    loop.setSetpointCelsius(bench.nowS(), celsius);
    bench.release();
  }

  double allowed(double celsius) {
    return UnitParameter.within(celsius, loop.minSetpointCelsius(), loop.maxSetpointCelsius());
  }
}
