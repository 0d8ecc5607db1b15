package thermotwin.instruments.internal.driver;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.function.UnaryOperator;
import thermotwin.instruments.transport.internal.Link;

/** In a simulation the computer's clock is part of the twin, and is read through the emulator. */
record TwinStopwatch(Link link, UnaryOperator<String> ask) implements Stopwatch {
  private static final String QUERY = "SIM:CLOCK?";

  /** Of fixed width, so that a lost byte shows. */
  private static final DateTimeFormatter FORM =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

  @Override
  public long nowMs() {
    return timeMs(ask.apply(QUERY));
  }

  @Override
  public long awaitMs(long dueMs) {
    return timeMs(ask.apply(QUERY + " " + FORM.format(calendarAt(dueMs))));
  }

  @Override
  public LocalDateTime calendarAt(long timeMs) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(timeMs), ZoneOffset.UTC);
  }

  private long timeMs(String reply) {
    try {
      return LocalDateTime.parse(reply, FORM).toInstant(ZoneOffset.UTC).toEpochMilli();
    } catch (DateTimeParseException e) {
      throw link.garbled(reply);
    }
  }
}
