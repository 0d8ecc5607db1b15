package thermotwin.instruments.internal.modbus.emulator;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.registermap.internal.Decimals;
import thermotwin.instruments.registermap.internal.Emulation;
import thermotwin.instruments.registermap.internal.Identification;
import thermotwin.instruments.registermap.internal.Measurand;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.registermap.internal.Table;
import thermotwin.instruments.registermap.internal.UnitSource;

/** Puts a unit's parameters at the addresses that its map gives. */
final class Layout {
  /** Where a parameter begins. */
  record Location(Table table, int address) {}

  private static final double FASTEST_RAMP = 9999;
  private static final int USUAL_DECIMALS = 1;

  private final RegisterMap map;
  private final Panel panel;
  private final Map<Location, Parameter> parameters = new HashMap<>();

  /** The value whose unit and decimals are the display's. */
  private final Measurand display;

  Layout(RegisterMap map, Panel panel, ToDoubleFunction<Measurand> celsiusOf) {
    this.map = map;
    this.panel = panel;
    RegisterMap.Loop loop = map.loop();
    display = loop != null ? loop.process() : map.channels().get(0);
    for (Measurand channel : map.channels()) {
      sensor(
          channel,
          () -> {
            panel.clock.scanRead();
            return celsiusOf.applyAsDouble(channel);
          },
          () -> !Double.isFinite(celsiusOf.applyAsDouble(channel)));
    }
    if (loop != null) {
      sensor(loop.process(), panel::processCelsius, panel::sensorIsBroken);
      measurand(
          loop.setpoint(),
          panel::targetCelsius,
          loop.writable() ? panel::setLocal : Parameter.READ_ONLY);
    }
    Identification identify = map.identify();
    if (identify != null) {
      Stream.concat(Stream.of(identify.model()), Stream.ofNullable(identify.version()))
          .forEach(this::mark);
    }
    map.emulator().registers().forEach(register -> holding(register.at(), parameter(register)));
    if (map.emulator().programmer() != null) {
      new Programmer(panel, () -> unitOf(display), decimalsOf(display))
          .place(map.emulator().programmer(), this::holding);
    }
  }

  Map<Location, Parameter> parameters() {
    return parameters;
  }

  /** Where there is a status, a broken sensor is driven up-scale, and only the status tells. */
  private void sensor(Measurand value, DoubleSupplier celsius, BooleanSupplier broken) {
    Measurand.Status status = value.status();
    double whenBroken = status == null ? Double.NaN : panel.loop.maxSetpointCelsius();
    measurand(
        value,
        () -> {
          double read = celsius.getAsDouble();
          return Double.isFinite(read) ? read : whenBroken;
        },
        Parameter.READ_ONLY);
    if (status != null) {
      // Several values may keep their flags in one register.
      var location = new Location(value.table(), status.at());
      Parameter others = parameters.getOrDefault(location, constant(0));
      int bad = status.good() ^ Integer.lowestOneBit(status.mask());
      parameters.put(
          location,
          Parameter.word(
              () ->
                  ((int) others.read().getAsDouble() & ~status.mask())
                      | (broken.getAsBoolean() ? bad : status.good()),
              Parameter.READ_ONLY));
    }
  }

  private void measurand(Measurand value, DoubleSupplier celsius, DoubleConsumer setCelsius) {
    parameters.put(
        new Location(value.table(), value.at()),
        new Parameter(
            Parameter.Kind.REAL,
            value.type(),
            decimalsOf(value),
            () ->
                (unitOf(value).fromCelsius(celsius.getAsDouble()) - value.offset()) / value.scale(),
            number ->
                setCelsius.accept(
                    unitOf(value).toCelsius(number * value.scale() + value.offset()))));
    Integer decimalsAt = map.decimalsOf(value).at();
    if (decimalsAt != null) {
      holding(decimalsAt, constant(USUAL_DECIMALS));
    }
    UnitSource unit = map.unitOf(value);
    if (unit.at() != null && unit.characters() != null) {
      text(unit.at(), unit.characters(), "°C");
    } else if (unit.at() != null) {
      holding(unit.at(), constant(unit.codes().values().iterator().next()));
    }
  }

  private TemperatureUnit unitOf(Measurand value) {
    UnitSource unit = map.unitOf(value);
    return unit.at() == null
        ? Objects.requireNonNull(unit.fixed())
        : unit.ofCode(setting(unit.at())).orElse(TemperatureUnit.C);
  }

  private IntSupplier decimalsOf(Measurand value) {
    Decimals decimals = map.decimalsOf(value);
    return unlessInteger(
        () ->
            decimals.at() == null
                ? Objects.requireNonNull(decimals.fixed())
                : setting(decimals.at()));
  }

  private IntSupplier unlessInteger(IntSupplier decimals) {
    return () -> panel.integerResolution ? 0 : decimals.getAsInt();
  }

  /**
   * Only a plain word counts: a map that puts a temperature there would otherwise go in circles.
   */
  private int setting(int address) {
    Parameter parameter = parameters.get(new Location(Table.HOLDING, address));
    return parameter != null && parameter.kind() == Parameter.Kind.ENUMERATION
        ? (int) parameter.read().getAsDouble()
        : 0;
  }

  private void mark(Identification.Mark mark) {
    switch (mark.form()) {
      case HEX -> holding(mark.at(), constant(Integer.parseInt(mark.value(), 16)));
      case DECIMAL -> holding(mark.at(), constant(Integer.parseInt(mark.value())));
      case TEXT -> text(mark.at(), mark.characters(), mark.value());
    }
  }

  private void text(int address, int characters, String text) {
    for (int i = 0; i < characters; i++) {
      holding(address + i, constant(i < text.length() ? text.charAt(i) : 0));
    }
  }

  private Parameter parameter(Emulation.Register register) {
    IntSupplier percent = unlessInteger(register::decimals);
    return switch (register.is()) {
      case SETTING, CONFIGURATION -> kept(register, Parameter.Kind.ENUMERATION, () -> 0);
      case DISPLAYED -> kept(register, Parameter.Kind.REAL, decimalsOf(display));
      case SECONDS -> kept(register, Parameter.Kind.SECONDS, () -> 0);
      case PERCENT -> kept(register, Parameter.Kind.REAL, percent);
      case PROCESS -> temperature(panel::processCelsius, Parameter.READ_ONLY);
      case WORKING_SETPOINT -> temperature(panel::workingCelsius, Parameter.READ_ONLY);
      case LOCAL_SETPOINT -> temperature(panel::localCelsius, panel::setLocal);
      case REMOTE_SETPOINT -> temperature(panel::remoteCelsius, panel::setRemote);
      case REMOTE_SELECTED -> flag(panel::isRemote, panel::selectRemote);
      case LOWEST_SETPOINT -> temperature(panel.loop::minSetpointCelsius, Parameter.READ_ONLY);
      case HIGHEST_SETPOINT -> temperature(panel.loop::maxSetpointCelsius, Parameter.READ_ONLY);
      case OUTPUT -> Parameter.real(percent, panel::outputPercent, Parameter.READ_ONLY);
      case MANUAL_OUTPUT -> Parameter.real(percent, panel::outputPercent, panel::setOutputPercent);
      case MANUAL -> flag(panel::isManual, panel::selectManual);
      case RAMP ->
          Parameter.real(
              decimalsOf(display),
              () -> unitOf(display).fromKelvinDifference(panel.rampKelvinPerMinute()),
              rate ->
                  panel.setRampKelvinPerMinute(
                      Parameter.within(rate, 0, FASTEST_RAMP)
                          / unitOf(display).fromKelvinDifference(1)));
      case RAMP_DISABLED -> flag(panel::rampIsDisabled, panel::disableRamp);
      case STATUS_WORD -> Parameter.word(panel::statusWord, Parameter.READ_ONLY);
      case UNIT_ADDRESS ->
          Parameter.word(
              () -> panel.unitAddress,
              value -> panel.unitAddress = (int) Parameter.within(value, 1, 254));
      case MODE ->
          Parameter.word(
              () -> panel.mode,
              value -> panel.mode = (int) Parameter.within(value, 0, Panel.CONFIGURATION_MODE));
      case INTEGER_RESOLUTION ->
          flag(
              () -> panel.integerResolution,
              on -> {
                requireConfigurationMode();
                panel.integerResolution = on;
              });
    };
  }

  private Parameter kept(Emulation.Register register, Parameter.Kind kind, IntSupplier decimals) {
    double[] value = {register.value()};
    double max = Objects.requireNonNullElse(register.max(), Double.NaN);
    return new Parameter(
        kind,
        Measurand.Type.INT16,
        decimals,
        () -> value[0],
        written -> {
          if (register.is() == Emulation.Meaning.CONFIGURATION) {
            requireConfigurationMode();
          }
          value[0] = Parameter.within(written, register.min(), max);
        });
  }

  private void requireConfigurationMode() {
    if (panel.mode != Panel.CONFIGURATION_MODE) {
      throw Refusal.value();
    }
  }

  private Parameter temperature(DoubleSupplier celsius, DoubleConsumer setCelsius) {
    return Parameter.real(
        decimalsOf(display),
        () -> unitOf(display).fromCelsius(celsius.getAsDouble()),
        value -> setCelsius.accept(unitOf(display).toCelsius(value)));
  }

  private static Parameter flag(BooleanSupplier read, Consumer<Boolean> write) {
    return Parameter.word(
        () -> read.getAsBoolean() ? 1 : 0,
        value -> write.accept(Parameter.within(value, 0, 1) == 1));
  }

  private static Parameter constant(int value) {
    return Parameter.word(() -> value, Parameter.READ_ONLY);
  }

  private void holding(int address, Parameter parameter) {
    parameters.put(new Location(Table.HOLDING, address), parameter);
  }
}
