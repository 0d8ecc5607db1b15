package thermotwin.instruments.internal.watlow.emulator;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.Syntax;

/** The SCPI port of a Watlow F4T. Loop 1 is the furnace's; {@link SpareParts} has the rest. */
public final class WatlowF4t {
  private static final String LOOP = "SOURce:CLOop#:";

  private final ScpiDevice device =
      new ScpiDevice("Watlow Electric,F4T,000001,04:07:0012-SIM", ScpiDialect.plain());
  private final BenchClock clock;
  private final ControlLoop loop;
  private final SpareParts spare = new SpareParts(device.commands());
  private TemperatureUnit unit = TemperatureUnit.C;
  private TemperatureUnit displayUnit = TemperatureUnit.C;
  private String rampAction = "OFF";
  private String rampScale = "MINUTES";
  private double rampKelvinPerScale = 1;
  private double rampTime;
  private double idleCelsius = 24;
  private double lastGoodCelsius;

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

    query("PVALue", this::processValue);
    query("ERRor", this::inputError);
    commands.query("ERRor?", call -> inputError());
    query("SPOint", this::activeSetpoint);
    query("IDLE", () -> temperature(idleCelsius));
    action("IDLE", p -> idleCelsius = celsius(p));
    query("RTIMe", () -> Replies.fixed(rampTime, 2));
    action("RTIMe", p -> rampTime = p.number(0, 99_999));
    action("SPOint", this::setSetpoint);
    query("RACTion", () -> rampAction);
    rampSetting("RACTion", p -> rampAction = p.choice("OFF", "STARTUP", "SETPOINT", "BOTH"));
    query("RSCale", () -> rampScale);
    rampSetting("RSCale", p -> rampScale = p.choice("MINUTES", "HOURS"));
    query("RRATe", () -> Replies.fixed(unit.fromKelvinDifference(rampKelvinPerScale), 2));
    rampSetting(
        "RRATe", p -> rampKelvinPerScale = p.number(0, 99_999) / unit.fromKelvinDifference(1));
  }

  /** With a broken sensor the value stays plausible, and only the input error tells. */
  private String processValue() {
    clock.idlePoll();
    double celsius = loop.processCelsius(clock.nowS());
    lastGoodCelsius = Double.isFinite(celsius) ? celsius : lastGoodCelsius;
    return temperature(lastGoodCelsius);
  }

  private String inputError() {
    return Double.isNaN(loop.processCelsius(clock.nowS())) ? "ERROR" : "NONE";
  }

  /** Not the target: during a ramp, the set-point in force. */
  private String activeSetpoint() {
    double nowS = clock.nowS();
    return temperature(
        rampKelvinPerMinute() > 0 ? loop.workingSetpointCelsius(nowS) : loop.setpointCelsius(nowS));
  }

  private double celsius(Argument parameter) {
    return unit.toCelsius(
        parameter.number(
            unit.fromCelsius(loop.minSetpointCelsius()),
            unit.fromCelsius(loop.maxSetpointCelsius())));
  }

  private void setSetpoint(Argument parameter) {
    loop.setSetpointCelsius(clock.nowS(), celsius(parameter));
    clock.release();
  }

  private String temperature(double celsius) {
    return Replies.fixed(unit.fromCelsius(celsius), 2);
  }

  private void rampSetting(String keyword, Consumer<Argument> change) {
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
              followLoop();
              return call.suffix(2) == 1 ? reply.get() : spare.loop2(keyword);
            });
  }

  private void action(String keyword, Consumer<Argument> change) {
    device
        .commands()
        .action(
            LOOP + keyword + " <value>",
            call -> {
              followLoop();
              if (call.suffix(2) == 1) {
                change.accept(call.get(0));
              } else {
                spare.setLoop2(keyword, call.get(0));
              }
            });
  }
}
