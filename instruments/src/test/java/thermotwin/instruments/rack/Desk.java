package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.family.internal.Families;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;

/** An emulator on a handed-in wall clock, with no socket: bytes in, bytes out. */
final class Desk implements Port {
  static final LocalDateTime CALENDAR = LocalDateTime.of(2026, 3, 2, 8, 0);

  final BenchClock clock;
  final Device device;
  private final StringBuilder output = new StringBuilder();
  private final Session session;
  private final boolean serial;
  private long wallNs;

  Desk(Pace pace, boolean serial, Function<BenchClock, Device> factory) {
    this.serial = serial;
    clock = new BenchClock(pace, CALENDAR, () -> wallNs);
    device = factory.apply(clock);
    session = device.open(this);
  }

  static Desk of(LoggerModel model, Pace pace) {
    return new Desk(pace, false, clock -> logger(model, clock, new Wiring()));
  }

  static Device logger(LoggerModel model, BenchClock clock, Terminals terminals) {
    return model.emulated().factory().create(clock, terminals, List.of());
  }

  static Desk of(LoggerModel model) {
    return of(model, Pace.paused());
  }

  static Desk of(ControllerModel model, ControlLoop loop, Pace pace) {
    return new Desk(
        pace, false, clock -> Families.controller(model.id()).factory().apply(clock, loop));
  }

  @Override
  public void send(byte[] reply) {
    output.append(new String(reply, ISO_8859_1));
  }

  @Override
  public boolean serial() {
    return serial;
  }

  /** Sends exactly these bytes, and gives all that has come back. */
  String raw(String bytes) {
    session.receive(bytes.getBytes(ISO_8859_1));
    String replies = output.toString();
    output.setLength(0);
    return replies;
  }

  /** The reply without its terminator; empty if there is none. */
  String ask(String line) {
    return raw(line + "\n").replaceFirst("\r?\n\\z", "");
  }

  double number(String query) {
    return Double.parseDouble(ask(query));
  }

  /** Sends settings, each of which must be accepted in silence. */
  Desk set(String... lines) {
    for (String line : lines) {
      assertThat(ask(line)).as(line).isEmpty();
      assertThat(error()).as(line).isZero();
    }
    return this;
  }

  int error() {
    return Integer.parseInt(ask("SYST:ERR?").split(",", -1)[0]);
  }

  /** The error that a line queues; it must send no reply. */
  int errorOf(String line) {
    assertThat(ask(line)).as(line).isEmpty();
    return error();
  }

  void passWallTime(double seconds) {
    wallNs += Math.round(seconds * 1e9);
    clock.catchUp();
    device.tick();
  }
}
