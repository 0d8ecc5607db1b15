package thermotwin.instruments.internal.watlow.emulator;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Dialect;
import thermotwin.instruments.internal.scpi.Parameter;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.Syntax;

/** The SCPI port of a Watlow F4T with one control loop. */
public final class WatlowF4t {
  private static final String LOOP = "SOURce:CLOop#:";
  private static final int EVENT_OUTPUTS = 7;

  private final ScpiDevice device =
      new ScpiDevice("Watlow Electric,F4T,000001,04:07:0012-SIM", Dialect.plain());
  private final BenchClock clock;
  private final ControlLoop loop;
  private final boolean[] outputs = new boolean[EVENT_OUTPUTS + 1];
  private TemperatureUnit unit = TemperatureUnit.C;
  private TemperatureUnit displayUnit = TemperatureUnit.C;
  private String rampAction = "OFF";
  private String rampScale = "MINUTES";
  private double rampKelvinPerScale = 1;

  public static Device create(BenchClock clock, ControlLoop loop) {
    return new WatlowF4t(clock, loop).device;
  }

  private WatlowF4t(BenchClock clock, ControlLoop loop) {
    this.clock = clock;
    this.loop = loop;
    CommandTable commands = device.commands();
    Syntax<TemperatureUnit> units =
        Syntax.choice(List.of(TemperatureUnit.C, TemperatureUnit.F), "C", "F");
    commands.setting("UNIT:TEMPerature", units, () -> unit, value -> unit = value);
    commands.setting("UNIT:TEMPerature:DISPlay", units, () -> displayUnit, v -> displayUnit = v);
    commands.action(
        "OUTPut#[:STATe] <state>",
        call -> outputs[call.suffix(EVENT_OUTPUTS)] = call.get(0).flag());
    commands.query("OUTPut#[:STATe]?", call -> outputs[call.suffix(EVENT_OUTPUTS)] ? "ON" : "OFF");
    query("PVALue", this::processValue);
    query("ERRor", () -> Double.isNaN(loop.processCelsius(clock.nowS())) ? "ERROR" : "NONE");
    query("SPOint", () -> temperature(loop.setpointCelsius(clock.nowS())));
    action("SPOint", this::setSetpoint);
    query("RACTion", () -> rampAction);
    rampSetting("RACTion", p -> rampAction = p.choice("OFF", "STARTUP", "SETPOINT", "BOTH"));
    query("RSCale", () -> rampScale);
    rampSetting("RSCale", p -> rampScale = p.choice("MINUTES", "HOURS"));
    query("RRATe", () -> Replies.fixed(unit.fromKelvinDifference(rampKelvinPerScale), 2));
    rampSetting(
        "RRATe", p -> rampKelvinPerScale = p.number(0, 99_999) / unit.fromKelvinDifference(1));
  }

  private String processValue() {
    clock.idlePoll();
    double celsius = loop.processCelsius(clock.nowS());
    return Double.isFinite(celsius)
        ? temperature(celsius)
        : Replies.unsignedScientific(Double.NaN, 2);
  }

  private void setSetpoint(Parameter parameter) {
    double value =
        parameter.number(
            unit.fromCelsius(loop.minSetpointCelsius()),
            unit.fromCelsius(loop.maxSetpointCelsius()));
    loop.setSetpointCelsius(clock.nowS(), unit.toCelsius(value));
    clock.release();
  }

  private String temperature(double celsius) {
    return Replies.fixed(unit.fromCelsius(celsius), 2);
  }

  private void rampSetting(String keyword, Consumer<Parameter> change) {
    action(
        keyword,
        parameter -> {
          change.accept(parameter);
          loop.setRampKelvinPerMinute(clock.nowS(), rampKelvinPerMinute());
        });
  }

  private double rampKelvinPerMinute() {
    boolean ramps = rampAction.equals("SETPOINT") || rampAction.equals("BOTH");
    return ramps ? rampKelvinPerScale / minutesPerScale() : 0;
  }

  /** The furnace's own programme may have set a ramp since a client last did. */
  private void followLoop() {
    double kelvinPerMinute = loop.rampKelvinPerMinute(clock.nowS());
    if (Math.abs(kelvinPerMinute - rampKelvinPerMinute()) > 1e-9) {
      rampAction = kelvinPerMinute > 0 ? "SETPOINT" : "OFF";
      rampKelvinPerScale = kelvinPerMinute > 0 ? kelvinPerMinute * minutesPerScale() : 1;
    }
  }

  private double minutesPerScale() {
    return rampScale.equals("HOURS") ? 60 : 1;
  }

  private void query(String keyword, Supplier<String> reply) {
    device
        .commands()
        .query(
            LOOP + keyword + "?",
            call -> {
              call.suffix(1);
              followLoop();
              return reply.get();
            });
  }

  private void action(String keyword, Consumer<Parameter> change) {
    device
        .commands()
        .action(
            LOOP + keyword + " <value>",
            call -> {
              call.suffix(1);
              followLoop();
              change.accept(call.get(0));
            });
  }
}
