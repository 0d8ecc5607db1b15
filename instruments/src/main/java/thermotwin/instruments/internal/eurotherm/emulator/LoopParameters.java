package thermotwin.instruments.internal.eurotherm.emulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;

/** The controller's parameters by Modbus address, in the unit of its display. */
final class LoopParameters {
  /** What decides how a value is put into registers. */
  enum Kind {
    /** Has as many decimals as the display. */
    DISPLAYED,
    PERCENT,
    SECONDS,
    ENUMERATION
  }

  record Parameter(Kind kind, DoubleSupplier read, DoubleConsumer write) {}

  private static final int MODE = 199;
  private static final int CONFIGURATION_MODE = 2;
  private static final int REMOTE_SELECTED = 276;
  private static final int UNIT = 516;
  private static final int DECIMALS = 525;
  private static final int INTEGER_RESOLUTION = 12_550;
  private static final int UNIT_ADDRESS = 131;
  private static final int SENSOR_BREAK_BIT = 1 << 5;

  private static final List<TemperatureUnit> UNITS =
      List.of(TemperatureUnit.C, TemperatureUnit.F, TemperatureUnit.K);

  private final BenchClock clock;
  private final ControlLoop loop;
  private final Map<Integer, Parameter> parameters = new HashMap<>();
  private final Map<Integer, Double> kept = new HashMap<>();
  private double localCelsius;
  private double remoteCelsius = Double.NaN;

  static LoopParameters of2400(BenchClock clock, ControlLoop loop) {
    LoopParameters unit = new LoopParameters(clock, loop, 0x2480, 485);
    unit.constant(23, 1); // No programme is running.
    unit.constant(531, 1); // Ramps are per minute.
    return unit;
  }

  static LoopParameters of3200(BenchClock clock, ControlLoop loop) {
    return new LoopParameters(clock, loop, 0x3216, 26);
  }

  private LoopParameters(BenchClock clock, ControlLoop loop, int identity, int remoteSetpoint) {
    this.clock = clock;
    this.loop = loop;
    temperature(1, this::processCelsius, LoopParameters::readOnly);
    temperature(2, () -> loop.setpointCelsius(clock.nowS()), this::setLocal);
    temperature(5, () -> loop.workingSetpointCelsius(clock.nowS()), LoopParameters::readOnly);
    temperature(
        24, () -> remote() ? localCelsius : loop.setpointCelsius(clock.nowS()), this::setLocal);
    temperature(
        remoteSetpoint, () -> Double.isNaN(remoteCelsius) ? 0 : remoteCelsius, this::setRemote);
    List.of(11, 112)
        .forEach(
            address -> temperature(address, loop::minSetpointCelsius, LoopParameters::readOnly));
    List.of(12, 111)
        .forEach(
            address -> temperature(address, loop::maxSetpointCelsius, LoopParameters::readOnly));
    for (int address : List.of(3, 4)) {
      add(
          address,
          Kind.PERCENT,
          () -> 100 * loop.outputFraction(clock.nowS()),
          LoopParameters::readOnly);
    }
    add(
        35,
        Kind.DISPLAYED,
        () -> unit().fromKelvinDifference(loop.rampKelvinPerMinute(clock.nowS())),
        rate ->
            loop.setRampKelvinPerMinute(
                clock.nowS(), within(rate, 0, 9999) / unit().fromKelvinDifference(1)));
    add(75, Kind.ENUMERATION, this::statusWord, LoopParameters::readOnly);
    add(258, Kind.ENUMERATION, () -> statusWord() == 0 ? 0 : 1, LoopParameters::readOnly);
    constant(107, 0x0461);
    constant(122, identity);
    addSettings();
  }

  private void addSettings() {
    // Band, integral and derivative times are held for clients to read; the loop has its own.
    keep(6, Kind.DISPLAYED, 20, 0.1, 9999);
    keep(8, Kind.SECONDS, 360, 0, 9999);
    keep(9, Kind.SECONDS, 60, 0, 9999);
    keep(15, Kind.ENUMERATION, 0, 0, 0); // Set-point 1 is selected.
    keep(273, Kind.ENUMERATION, 0, 0, 0); // Manual mode is disabled.
    keep(UNIT_ADDRESS, Kind.ENUMERATION, 1, 1, 254);
    keep(MODE, Kind.ENUMERATION, 0, 0, CONFIGURATION_MODE);
    configuration(UNIT, 0, 2);
    configuration(DECIMALS, 1, 2);
    configuration(INTEGER_RESOLUTION, 0, 1);
    add(REMOTE_SELECTED, Kind.ENUMERATION, () -> setting(REMOTE_SELECTED), this::selectRemote);
  }

  @Nullable Parameter at(int address) {
    return parameters.get(address);
  }

  int unitAddress() {
    return setting(UNIT_ADDRESS);
  }

  int decimalsOnTheWire(Kind kind) {
    if (setting(INTEGER_RESOLUTION) == 1) {
      return 0;
    }
    return switch (kind) {
      case DISPLAYED -> setting(DECIMALS);
      case PERCENT -> 1;
      case SECONDS, ENUMERATION -> 0;
    };
  }

  int statusWord() {
    return Double.isNaN(loop.processCelsius(clock.nowS())) ? SENSOR_BREAK_BIT : 0;
  }

  /** Everything but the mode and the remote set-point is in EEPROM. */
  void powerOn() {
    kept.put(MODE, 0.0);
    remoteCelsius = Double.NaN;
    if (remote()) {
      drive(localCelsius);
    }
  }

  /** A broken sensor is driven up-scale, so only the status tells it from a temperature. */
  private double processCelsius() {
    clock.idlePoll();
    double celsius = loop.processCelsius(clock.nowS());
    return Double.isNaN(celsius) ? loop.maxSetpointCelsius() : Math.round(celsius * 100) / 100.0;
  }

  private void setLocal(double celsius) {
    localCelsius = allowed(celsius);
    if (!remote()) {
      drive(celsius);
    }
  }

  private void setRemote(double celsius) {
    remoteCelsius = allowed(celsius);
    if (remote()) {
      drive(celsius);
    }
  }

  private void selectRemote(double selected) {
    if ((within(selected, 0, 1) == 1) == remote()) {
      return;
    }
    if (!remote()) {
      localCelsius = loop.setpointCelsius(clock.nowS());
    }
    kept.put(REMOTE_SELECTED, selected);
    drive(remote() && !Double.isNaN(remoteCelsius) ? remoteCelsius : localCelsius);
  }

  private void drive(double celsius) {
    loop.setSetpointCelsius(clock.nowS(), celsius);
    clock.release();
  }

  private double allowed(double celsius) {
    return within(celsius, loop.minSetpointCelsius(), loop.maxSetpointCelsius());
  }

  private boolean remote() {
    return setting(REMOTE_SELECTED) == 1;
  }

  private TemperatureUnit unit() {
    return UNITS.get(setting(UNIT));
  }

  private int setting(int address) {
    return kept.getOrDefault(address, 0.0).intValue();
  }

  private void temperature(int address, DoubleSupplier celsius, DoubleConsumer setCelsius) {
    add(
        address,
        Kind.DISPLAYED,
        () -> unit().fromCelsius(celsius.getAsDouble()),
        value -> setCelsius.accept(unit().toCelsius(value)));
  }

  private void constant(int address, int value) {
    add(address, Kind.ENUMERATION, () -> value, LoopParameters::readOnly);
  }

  private void keep(int address, Kind kind, double initial, double min, double max) {
    kept.put(address, initial);
    add(
        address,
        kind,
        () -> kept.getOrDefault(address, initial),
        v -> kept.put(address, within(v, min, max)));
  }

  /** A setting that can be written only in configuration mode. */
  private void configuration(int address, int initial, int max) {
    kept.put(address, (double) initial);
    add(
        address,
        Kind.ENUMERATION,
        () -> setting(address),
        value -> {
          within(setting(MODE), CONFIGURATION_MODE, CONFIGURATION_MODE);
          kept.put(address, within(value, 0, max));
        });
  }

  private void add(int address, Kind kind, DoubleSupplier read, DoubleConsumer write) {
    parameters.put(address, new Parameter(kind, read, write));
  }

  private static void readOnly(double value) {
    throw Refusal.value();
  }

  private static double within(double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw Refusal.value();
    }
    return value;
  }
}
