package thermotwin.instruments.internal.modbus.driver;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.UnitText;
import thermotwin.instruments.registermap.internal.Measurand;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Link;

/** The control loop of a mapped unit. Its set-point is the only register that is ever written. */
final class MappedController implements ControllerDriver {
  private static final double FINEST_STEP_K = 0.1;

  /** How many times nearer to the sensors a display must be than its misreading would be. */
  private static final double CLEARLY = 3;

  private final Link link;
  private final RegisterMap map;
  private final RegisterMap.Loop loop;
  private final MappedValues values;
  private final Supplier<Identity> connect;

  /** Why nothing may be written. */
  private final Optional<String> veto;

  private final Consumer<String> warnings;

  /** The map is a lab's own, or the unit does not match it, and no sensor has borne it out yet. */
  private boolean unproven;

  private boolean toldOfUnit;
  private TemperatureUnit displayUnit = TemperatureUnit.C;
  private boolean showsSetpoint;
  private double stepK = FINEST_STEP_K;
  private double lastDisplay = Double.NaN;
  private double measuredC = Double.NaN;

  MappedController(
      Link link,
      RegisterMap map,
      MappedValues values,
      Supplier<Identity> connect,
      Optional<String> veto,
      boolean unproven,
      Consumer<String> warnings) {
    this.unproven = unproven;
    this.veto = veto;
    this.link = link;
    this.map = map;
    loop = Objects.requireNonNull(map.loop());
    this.values = values;
    this.connect = connect;
    this.warnings = warnings;
  }

  @Override
  public Identity connect() {
    return connect.get();
  }

  @Override
  public Reading read() {
    displayUnit = unit(loop.process()).orElse(TemperatureUnit.C);
    TemperatureUnit setpointUnit =
        map.unitOf(loop.setpoint()).equals(map.unitOf(loop.process()))
            ? displayUnit
            : unit(loop.setpoint()).orElse(TemperatureUnit.C);
    double[] numbers = values.read(List.of(loop.process(), loop.setpoint()));
    double step = values.step(loop.setpoint());
    stepK = step > FINEST_STEP_K ? step / setpointUnit.fromKelvinDifference(1) : FINEST_STEP_K;
    lastDisplay = values.isGood(loop.process()).orElse(true) ? numbers[0] : Double.NaN;
    showsSetpoint = Double.isFinite(numbers[1]);
    return new Reading(
        ControllerDriver.celsius(lastDisplay, displayUnit),
        ControllerDriver.celsius(numbers[1], setpointUnit));
  }

  private Optional<TemperatureUnit> unit(Measurand value) {
    Optional<TemperatureUnit> unit = values.unit(map.unitOf(value));
    if (unit.isEmpty() && !toldOfUnit) {
      toldOfUnit = true;
      warnings.accept(link + " " + UnitText.ASSUMED);
    }
    return unit;
  }

  @Override
  public void write(double setpointC) {
    if (veto.isPresent()) {
      throw new InstrumentException("nothing was written to " + link + ": " + veto.get());
    }
    Optional<TemperatureUnit> told = unit(loop.setpoint());
    TemperatureUnit unit = told.orElse(TemperatureUnit.C);
    if (unproven && !showsSetpoint) {
      throw new InstrumentException(
          "nothing was written to "
              + link
              + ": it has no set-point where the map of "
              + map.name()
              + " has one");
    }
    if (unproven || values.scaleIsDoubtful()) {
      ruleOut("out by a factor of ten", 10 * lastDisplay, lastDisplay / 10);
    }
    if (unproven || told.isEmpty()) {
      if (displayUnit == TemperatureUnit.F) {
        ruleOut("taken as °C", TemperatureUnit.F.fromCelsius(lastDisplay));
      } else {
        ruleOut("taken as °F", TemperatureUnit.F.toCelsius(lastDisplay));
      }
    }
    unproven = false;
    double value = unit.fromCelsius(setpointC);
    if (!values.write(loop.setpoint(), value)) {
      throw new InstrumentException(
          link
              + " refused the set-point "
              + (float) value
              + "; check its limits, or set it by hand");
    }
  }

  /**
   * Reading a set-point back would repeat a mistake of scale, unit, word order or model. Only the
   * survey's own sensors can show one.
   */
  private void ruleOut(String risk, double... alternatives) {
    double measured = displayUnit.fromCelsius(measuredC);
    for (double alternative : alternatives) {
      if (!(CLEARLY * Math.abs(lastDisplay - measured) < Math.abs(alternative - measured))) {
        throw new InstrumentException(
            String.format(
                Locale.ROOT,
                "%s reads %.1f where the sensors read %.1f, so a set-point could be %s and was not"
                    + " written; %sset it by hand, without --drive",
                link,
                lastDisplay,
                measured,
                risk,
                unproven
                    ? "check that it is the unit that the map of " + map.name() + " describes, or "
                    : ""));
      }
    }
  }

  @Override
  public void compareWith(double measuredC) {
    this.measuredC = measuredC;
  }

  @Override
  public double resolutionK() {
    return stepK;
  }
}
