package thermotwin.instruments.emulator.internal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import thermotwin.instruments.emulator.Terminals;

/** The channels of a unit that measures all the time, as its owner set them up. */
public final class RecorderInputs {
  private static final String CLOCK_QUERY = "SIM:CLOCK?";
  private static final DateTimeFormatter CLOCK_FORM =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

  /** Beyond the longest scan interval; a farther jump would keep the bench busy for too long. */
  private static final double FARTHEST_S = 2 * 86_400;

  private final BenchClock clock;
  private final Terminals terminals;
  private final NavigableMap<Integer, Sweep> channels = new TreeMap<>();

  public RecorderInputs(
      BenchClock clock, Terminals terminals, FrontEnd frontEnd, List<ChannelSetup> setUp) {
    this.clock = clock;
    this.terminals = terminals;
    setUp.forEach(setup -> channels.put(setup.channel(), new Sweep(frontEnd, List.of(setup))));
  }

  /** In ascending order. */
  public List<ChannelSetup> setUp() {
    return channels.values().stream().map(sweep -> sweep.channels().get(0)).toList();
  }

  /** The value at this instant: infinite for an overload, NaN if the channel is not set up. */
  public double read(int channel) {
    Sweep sweep = channels.get(channel);
    return sweep == null ? Double.NaN : sweep.readAt(terminals, clock.nowS(), 0);
  }

  /** Whether a channel's overload is a broken sensor's, rather than a value beyond its range. */
  public boolean isOpen(int channel) {
    Sweep sweep = channels.get(channel);
    boolean prt = sweep != null && sweep.channels().get(0).input() instanceof Input.PrtInput;
    return Double.isNaN(
        prt
            ? terminals.ohms(channel, 2, clock.nowS(), 1)
            : terminals.volts(channel, clock.nowS(), 1));
  }

  /** A client reads: the twin's programme starts, and on demand its time passes. */
  public void polled() {
    if (!clock.expects(this)) {
      clock.idlePoll();
    }
    clock.scanStarts();
  }

  /**
   * Answers {@code SIM:CLOCK? [TIME]}, which no real unit knows. A client that times readings by
   * its own clock gets the bench's in its place, and may say which moment it is waiting for.
   */
  public Optional<String> answerClock(String command) {
    if (!command.startsWith(CLOCK_QUERY)) {
      return Optional.empty();
    }
    String awaited = command.substring(CLOCK_QUERY.length()).strip();
    double timeS = clock.nowS();
    try {
      if (!awaited.isEmpty()) {
        Duration elapsed =
            Duration.between(clock.calendarAtZero(), LocalDateTime.parse(awaited, CLOCK_FORM));
        timeS = elapsed.getSeconds() + elapsed.getNano() / 1e9;
      }
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
    clock.scanStarts();
    clock.expect(this, Math.min(timeS, clock.nowS() + FARTHEST_S));
    return Optional.of(CLOCK_FORM.format(new WallCalendar(clock).now()));
  }
}
