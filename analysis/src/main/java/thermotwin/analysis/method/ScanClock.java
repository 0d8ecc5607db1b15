package thermotwin.analysis.method;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.WallClock;

/** What a recording's clock showed at a scan time, through any change of daylight saving. */
record ScanClock(
    LocalDateTime start, List<WallClock.Change> changes, boolean dated, boolean spansDays)
    implements DoubleFunction<String> {
  private static final DateTimeFormatter WHOLE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter IN_YEAR =
      DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter IN_DAY =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  /** Empty for a log with elapsed times only. */
  static Optional<ScanClock> of(Recording data) {
    LocalDateTime start = data.start();
    LocalTime timeOfDay = data.wallClock().timeOfDay();
    List<WallClock.Change> changes = data.wallClock().changes();
    if (start == null) {
      return Optional.ofNullable(timeOfDay)
          .map(time -> new ScanClock(LocalDate.EPOCH.atTime(time), changes, false, false));
    }
    LocalDateTime end = new ScanClock(start, changes, true, false).at(data.durationS());
    return Optional.of(
        new ScanClock(start, changes, true, !end.toLocalDate().equals(start.toLocalDate())));
  }

  LocalDateTime at(double timeS) {
    double shownS = timeS;
    for (WallClock.Change change : changes) {
      shownS += change.atS() <= timeS ? change.forwardS() : 0;
    }
    return start.plus(Duration.ofMillis(Math.round(1000 * shownS)));
  }

  /** With the date, if the log has one. */
  String whole(double timeS) {
    return (dated ? WHOLE : IN_DAY).format(at(timeS));
  }

  /** As short as tells the scans apart. */
  @Override
  public String apply(double timeS) {
    return (spansDays ? IN_YEAR : IN_DAY).format(at(timeS));
  }
}
