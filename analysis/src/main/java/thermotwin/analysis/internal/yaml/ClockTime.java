package thermotwin.analysis.internal.yaml;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;

/**
 * A scan time that was typed as a clock shows it. It has a value in seconds only once there is a
 * recording to count from, and stands in a plan as a {@link Number} until then.
 */
public final class ClockTime extends Number {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(at)\\s+|(.*?\\d)(?:T|,?\\s+(?:at\\s+)?))?"
              + "(\\d{1,2})(?::([0-5]\\d)(?::([0-5]\\d))?)?\\s*(?:([ap])\\.?m\\.?)?");

  private final @Nullable LocalDate day;
  private final LocalTime time;
  private final boolean mayBeElapsed;

  private ClockTime(@Nullable LocalDate day, LocalTime time, boolean mayBeElapsed) {
    this.day = day;
    this.time = time;
    this.mayBeElapsed = mayBeElapsed;
  }

  /** "07:30", "7:30:15 pm", "at 07:30:15" or "2026-03-04 07:30"; empty for anything else. */
  static Optional<ClockTime> parse(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String half = parts.group(6);
    int hour = Integer.parseInt(parts.group(3));
    if (half == null ? parts.group(4) == null || hour > 23 : hour < 1 || hour > 12) {
      return Optional.empty();
    }
    LocalTime time =
        LocalTime.of(
            half == null ? hour : hour % 12 + (half.toLowerCase(Locale.ROOT).equals("p") ? 12 : 0),
            Integer.parseInt(Objects.requireNonNullElse(parts.group(4), "0")),
            Integer.parseInt(Objects.requireNonNullElse(parts.group(5), "0")));
    LocalDate day = parts.group(2) == null ? null : TypedDate.parse(parts.group(2));
    boolean bare = parts.group(1) == null && day == null && half == null;
    return Optional.of(new ClockTime(day, time, bare && parts.group(5) != null));
  }

  public Optional<LocalDate> day() {
    return Optional.ofNullable(day);
  }

  public LocalTime time() {
    return time;
  }

  /** Whether it is a bare h:mm:ss, which is also how a time from the first scan is written. */
  public boolean mayBeElapsed() {
    return mayBeElapsed;
  }

  /** A scan time as a record keeps it: a clock time as it is, any other number as a double. */
  public static Number kept(Number scanTime) {
    return scanTime instanceof ClockTime ? scanTime : Double.valueOf(scanTime.doubleValue());
  }

  @Override
  public double doubleValue() {
    throw InputError.of(
            "clock-time",
            "the clock time {time} has no value in seconds until a recording is assessed",
            toString())
        .exception();
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  @Override
  public long longValue() {
    return (long) doubleValue();
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClockTime && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** As it is read back. */
  @Override
  public String toString() {
    if (mayBeElapsed) {
      return time.format(DateTimeFormatter.ofPattern("H:mm:ss", Locale.ROOT));
    }
    return (day != null ? day + " " : time.getSecond() != 0 ? "at " : "") + time;
  }
}
