package thermotwin.instruments.emulator.internal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;

/**
 * The bench clock, as one unit that has no memory offers it. A client that would time a real unit's
 * readings by the computer's clock takes this one in its place.
 */
public final class TwinClock {
  private static final String QUERY = "SIM:CLOCK?";
  private static final DateTimeFormatter FORM =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

  /** Beyond the longest scan interval; a farther jump would keep the bench busy for too long. */
  private static final double FARTHEST_S = 2 * 86_400;

  private final BenchClock bench;

  public TwinClock(BenchClock bench) {
    this.bench = bench;
  }

  /** A client reads a value. On demand, time passes for one that does not keep it itself. */
  public void valueRead() {
    if (!bench.expects(this)) {
      bench.idlePoll();
    }
  }

  /** A client reads a recorder's channels, which also starts the twin's programme. */
  public void scanRead() {
    valueRead();
    bench.scanStarts();
  }

  /** Answers {@code SIM:CLOCK?}, which may be followed by the moment that the client waits for. */
  public Optional<String> answer(String command) {
    if (!command.startsWith(QUERY)) {
      return Optional.empty();
    }
    String awaited = command.substring(QUERY.length()).strip();
    double timeS = bench.nowS();
    try {
      if (!awaited.isEmpty()) {
        Duration elapsed =
            Duration.between(bench.calendarAtZero(), LocalDateTime.parse(awaited, FORM));
        timeS = elapsed.toSeconds() + elapsed.toMillisPart() / 1e3;
      }
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
    bench.scanStarts();
    bench.expect(this, Math.min(timeS, bench.nowS() + FARTHEST_S));
    return Optional.of(FORM.format(new WallCalendar(bench).now()));
  }
}
