package thermotwin.instruments.internal.fluke.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;
import thermotwin.instruments.internal.scpi.Replies;

/**
 * A Fluke/Hart 7341 bath. It starts in full duplex with a sample period of 1 s, so it echoes every
 * command and sends temperatures unasked. A command that it does not understand is ignored.
 */
public final class HartBath implements Device {
  private static final int MAX_LINE = 128;
  private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

  /** A command, which may be cut short down to its first {@code shortest} letters. */
  private record Command(
      String name, int shortest, Supplier<String> read, Consumer<String> write) {}

  private final BenchClock clock;
  private final ControlLoop loop;
  private final List<Command> commands = new ArrayList<>();
  private final Set<Line> lines = new LinkedHashSet<>();
  private TemperatureUnit unit = TemperatureUnit.C;
  private boolean echo = true;
  private boolean linefeed = true;
  private int samplePeriodS = 1;
  private double lastSampleS;
  private double scanKelvinPerMinute = 1;
  private double cutoutCelsius;

  public static Device create(BenchClock clock, ControlLoop loop) {
    return new HartBath(clock, loop);
  }

  private HartBath(BenchClock clock, ControlLoop loop) {
    this.clock = clock;
    this.loop = loop;
    cutoutCelsius = loop.maxSetpointCelsius();
    add(
        "s[etpoint]",
        () -> "set: " + degrees(loop.setpointCelsius(clock.nowS())),
        this::setSetpoint);
    add("t[emperature]", this::askedTemperature, this::setSetpoint);
    add("u[nits]", () -> "u: " + unit.name(), this::setUnit);
    add("sc[an]", () -> "scan: " + (scanning() ? "ON" : "OFF"), text -> onOff(text, this::setScan));
    add("sr[ate]", this::scanRate, this::setScanRate);
    add(
        "po[wer]",
        () -> "po: " + Math.round(100 * Math.max(0, loop.outputFraction(clock.nowS()))),
        text -> {});
    add(
        "c[utout]",
        () -> "cu: " + Math.round(unit.fromCelsius(cutoutCelsius)) + " " + unit.name() + ", in",
        text -> number(text, -300, 6000, value -> cutoutCelsius = unit.toCelsius(value)));
    add(
        "sa[mple]",
        () -> "sa: " + samplePeriodS,
        text -> number(text, 0, 4000, seconds -> samplePeriodS = (int) seconds));
    add("du[plex]", () -> "du: " + (echo ? "FULL" : "HALF"), this::setDuplex);
    add(
        "lf[eed]",
        () -> "lf: " + (linefeed ? "ON" : "OFF"),
        text -> onOff(text, on -> linefeed = on));
    add("*ver[sion]", () -> "ver.7341,1.00-SIM", text -> {});
    keep("pr[op-band]", "pb", 0.315, 3, 0.001, 9.999);
    keep("r[0]", "r0", 100, 3, 98, 104.999);
    keep("al[pha]", "al", 0.00385, 7, 0.0037, 0.00399);
  }

  @Override
  public Session open(Port port) {
    Line line = new Line(port);
    lines.add(line);
    return line;
  }

  /** Samples that fall due between two ticks of a fast clock are sent as one. */
  @Override
  public void tick() {
    if (samplePeriodS > 0 && clock.nowS() - lastSampleS >= samplePeriodS) {
      lastSampleS = clock.nowS();
      for (Line line : List.copyOf(lines)) {
        if (!line.port.congested()) {
          line.send(temperature());
        }
      }
    }
  }

  /** Every setting is kept through a power cut. */
  @Override
  public void reboot() {
    lines.forEach(line -> line.typed.setLength(0));
  }

  private String askedTemperature() {
    clock.idlePoll();
    return temperature();
  }

  private String temperature() {
    double celsius = loop.processCelsius(clock.nowS());
    return "t: " + degrees(Double.isNaN(celsius) ? -273 : celsius);
  }

  private String degrees(double celsius) {
    return Replies.fixed(unit.fromCelsius(celsius), 2) + " " + unit.name();
  }

  private void setSetpoint(String text) {
    number(
        text,
        unit.fromCelsius(loop.minSetpointCelsius()),
        unit.fromCelsius(loop.maxSetpointCelsius()),
        value -> {
          loop.setSetpointCelsius(clock.nowS(), unit.toCelsius(value));
          clock.release();
        });
  }

  private void setUnit(String text) {
    if (text.equals("c") || text.equals("f")) {
      unit = text.equals("c") ? TemperatureUnit.C : TemperatureUnit.F;
    }
  }

  private void setDuplex(String text) {
    if (abbreviates(text, "full", 1) || abbreviates(text, "half", 1)) {
      echo = text.startsWith("f");
    }
  }

  /** The bath's own programme may have set a rate since a client last did. */
  private boolean scanning() {
    double kelvinPerMinute = loop.rampKelvinPerMinute(clock.nowS());
    if (kelvinPerMinute > 0) {
      scanKelvinPerMinute = kelvinPerMinute;
    }
    return kelvinPerMinute > 0;
  }

  private void setScan(boolean on) {
    if (on != scanning()) {
      loop.setRampKelvinPerMinute(clock.nowS(), on ? scanKelvinPerMinute : 0);
    }
  }

  private String scanRate() {
    scanning();
    double rate = unit.fromKelvinDifference(scanKelvinPerMinute);
    return "srat: "
        + Replies.fixed(rate, 3).replaceFirst("0{1,2}$", "")
        + " "
        + unit.name()
        + "/min";
  }

  private void setScanRate(String text) {
    number(
        text,
        0.001,
        99.9,
        rate -> {
          boolean on = scanning();
          scanKelvinPerMinute = rate / unit.fromKelvinDifference(1);
          loop.setRampKelvinPerMinute(clock.nowS(), on ? scanKelvinPerMinute : 0);
        });
  }

  /** A constant that is checked and read back; the loop has its own. */
  private void keep(
      String pattern, String label, double initial, int decimals, double min, double max) {
    double[] value = {initial};
    add(
        pattern,
        () -> label + ": " + Replies.fixed(value[0], decimals),
        text -> number(text, min, max, set -> value[0] = set));
  }

  private void add(String pattern, Supplier<String> read, Consumer<String> write) {
    commands.add(
        new Command(pattern.replaceAll("[\\[\\]]", ""), pattern.indexOf('['), read, write));
  }

  private static void number(String text, double min, double max, DoubleConsumer set) {
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (value >= min && value <= max) {
      set.accept(value);
    }
  }

  private static void onOff(String text, Consumer<Boolean> set) {
    if (text.equals("on") || abbreviates(text, "off", 2)) {
      set.accept(text.equals("on"));
    }
  }

  private static boolean abbreviates(String text, String word, int shortest) {
    return text.length() >= shortest && word.startsWith(text);
  }

  private final class Line implements Session {
    private final Port port;
    private final StringBuilder typed = new StringBuilder();

    Line(Port port) {
      this.port = port;
    }

    @Override
    public void receive(byte[] bytes) {
      for (int i = 0; i < bytes.length && lines.contains(this); i++) {
        char c = (char) (bytes[i] & 0xff);
        if (c == '\r' || c == '\n') {
          String command = typed.toString();
          typed.setLength(0);
          if (!command.isEmpty() && command.length() < MAX_LINE) {
            run(command);
          }
        } else if (c == '\b') {
          typed.setLength(Math.max(0, typed.length() - 1));
        } else if (typed.length() < MAX_LINE) {
          typed.append(c);
        }
      }
    }

    @Override
    public void close() {
      lines.remove(this);
    }

    private void run(String text) {
      if (echo) {
        send(text);
      }
      String[] parts = text.replace(" ", "").toLowerCase(Locale.ROOT).split("=", 2);
      for (Command command : commands) {
        if (abbreviates(parts[0], command.name, command.shortest) && parts.length == 1) {
          send(command.read.get());
        } else if (abbreviates(parts[0], command.name, command.shortest)) {
          command.write.accept(parts[1]);
        }
      }
    }

    private void send(String text) {
      port.send((text + (linefeed ? "\r\n" : "\r")).getBytes(ISO_8859_1));
    }
  }
}
