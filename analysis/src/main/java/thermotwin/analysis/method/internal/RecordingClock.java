package thermotwin.analysis.method.internal;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.yaml.ClockTime;
import thermotwin.analysis.internal.yaml.ScanTimeKeys.Time;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.WallClock;

/**
 * Finds clock times in a recording.
 *
 * @param start what its clock showed at scan time 0; null if it has no clock
 * @param dated false if only the time of day is known
 * @param endS the time of its last scan; infinite while it goes on
 */
record RecordingClock(
    @Nullable LocalDateTime start, boolean dated, List<WallClock.Change> changes, double endS) {
  private static final double DAY_S = 86_400;

  /** A time is typed to the minute, and a log may start or end within that minute. */
  private static final double SLACK_S = 60;

  /** An end with no date that comes later than this after its start is more likely a slip. */
  private static final double LONGEST_OVER_MIDNIGHT_S = 12 * 3600;

  static RecordingClock of(Recording recording) {
    LocalDateTime start = recording.start();
    WallClock clock = recording.wallClock();
    return new RecordingClock(
        start != null || clock.timeOfDay() == null
            ? start
            : LocalDate.EPOCH.atTime(clock.timeOfDay()),
        start != null,
        clock.changes(),
        recording.scans() == 0 ? 0 : recording.timesS().get(recording.scans() - 1));
  }

  static RecordingClock from(LocalDateTime start) {
    return new RecordingClock(start, true, List.of(), Double.POSITIVE_INFINITY);
  }

  RecordingClock endless() {
    return new RecordingClock(start, dated, changes, Double.POSITIVE_INFINITY);
  }

  /** Then a time of day and a time from the first scan are the same. */
  boolean startsAtMidnight() {
    return start != null && start.toLocalTime().toSecondOfDay() == 0;
  }

  /** Whether its clock showed these times of day at least once. */
  boolean has(List<Time> span) {
    return start != null
        && span.stream()
            .allMatch(
                time ->
                    occurrences(start, (ClockTime) time.value()).stream().anyMatch(this::covers));
  }

  /**
   * The scan time (s) of a clock time.
   *
   * @param before the scan time of the start that this one ends, if it ends one
   */
  double seconds(Time time, Optional<Double> before) {
    ClockTime typed = (ClockTime) time.value();
    if (start == null || (!dated && typed.day().isPresent())) {
      throw error(
              time,
              "no-clock",
              "is {time}, but the recording has no {lacking}",
              start == null ? "clock times" : "dates")
          .advising("give it from the first scan, as in \"40 min\"")
          .exception();
    }
    List<Double> all = occurrences(start, typed);
    if (before.isPresent()) {
      return typed.day().isPresent() ? once(time, all) : after(time, all, before.get());
    }
    List<Double> covered = all.stream().filter(this::covers).toList();
    return Math.max(
        0, Double.isInfinite(endS) && !covered.isEmpty() ? covered.get(0) : once(time, covered));
  }

  private double once(Time time, List<Double> timesS) {
    if (timesS.isEmpty()) {
      throw error(time, "time-outside", "is {time}, which is outside the recording{span}", span())
          .advising("a time from the first scan is written as \"40 min\" or 0:40:00")
          .exception();
    } else if (timesS.size() > 1) {
      throw error(
              time,
              "ambiguous-time",
              "is {time}, which the recording has {count} times{span}",
              timesS.size(),
              span())
          .advising(
              "give {remedy}",
              dated && ((ClockTime) time.value()).day().isEmpty()
                  ? "its date as well, as in \"" + startText() + "\""
                  : "it from the first scan, as in \"26 h 40 min\"")
          .exception();
    }
    return timesS.get(0);
  }

  private double after(Time time, List<Double> timesS, double startS) {
    double next =
        timesS.stream().filter(each -> each >= startS).findFirst().orElse(Double.POSITIVE_INFINITY);
    double midnightS = start == null ? 0 : DAY_S - start.toLocalTime().toSecondOfDay();
    boolean nextDay =
        Math.floor((next - midnightS) / DAY_S) > Math.floor((startS - midnightS) / DAY_S);
    if (nextDay && next - startS > LONGEST_OVER_MIDNIGHT_S) {
      throw error(time, "ambiguous-time", "is {time}, which is earlier in the day than its start")
          .advising("if it is on a later day, give its date as well")
          .exception();
    }
    return next;
  }

  private boolean covers(double timeS) {
    return timeS > -SLACK_S && timeS < endS + SLACK_S;
  }

  /** In order. The hour that daylight saving repeats has its times twice. */
  private List<Double> occurrences(LocalDateTime zero, ClockTime typed) {
    long days = Double.isInfinite(endS) ? 2 : (long) (endS / DAY_S) + 2;
    List<LocalDate> dates =
        typed
            .day()
            .map(List::of)
            .orElseGet(
                () ->
                    zero.toLocalDate().datesUntil(zero.toLocalDate().plusDays(days + 1)).toList());
    List<Double> timesS = new ArrayList<>();
    for (LocalDate date : dates) {
      Duration shown = Duration.between(zero, date.atTime(typed.time()));
      double timeS = shown.getSeconds() + shown.getNano() / 1e9;
      double fromS = Double.NEGATIVE_INFINITY;
      for (WallClock.Change change : changes) {
        if (fromS <= timeS && timeS < change.atS()) {
          timesS.add(timeS);
        }
        fromS = change.atS();
        timeS -= change.forwardS();
      }
      if (fromS <= timeS) {
        timesS.add(timeS);
      }
    }
    return timesS;
  }

  String startText() {
    return shownAt(0);
  }

  /** For someone whose time lies after the last scan. */
  Message hint() {
    return start == null
        ? Message.of("Times count from the first scan; this recording has no clock times.")
        : Message.of(
            "The recording's clock runs from {start} to {end}; a clock time is written as 07:30, or with its date.",
            shownAt(0),
            shownAt(endS));
  }

  private Message span() {
    return Double.isInfinite(endS)
        ? Message.of(" (it starts at {start})", shownAt(0))
        : Message.of(" ({start} to {end})", shownAt(0), shownAt(endS));
  }

  private String shownAt(double timeS) {
    double forwardS =
        changes.stream()
            .filter(change -> change.atS() <= timeS)
            .mapToDouble(WallClock.Change::forwardS)
            .sum();
    return start == null
        ? ""
        : start
            .plusSeconds((long) (timeS + forwardS))
            .format(
                DateTimeFormatter.ofPattern(
                    dated ? "uuuu-MM-dd HH:mm:ss" : "HH:mm:ss", Locale.ROOT));
  }

  private static InputError error(Time time, String code, String template, Object... values) {
    List<Object> all = new ArrayList<>(List.of(time.value().toString()));
    all.addAll(List.of(values));
    return InputError.ofKey(time.path(), code, template, all.toArray());
  }
}
