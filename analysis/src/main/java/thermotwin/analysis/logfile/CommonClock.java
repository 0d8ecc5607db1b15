package thermotwin.analysis.logfile;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.LogReader.Result;
import thermotwin.analysis.logfile.internal.cells.Doubts;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.table.Overrules;
import thermotwin.analysis.logfile.internal.time.DaylightSaving;

/**
 * Puts several logs on one clock, whatever their order of dates, time zones and daylight saving.
 */
final class CommonClock {
  private static final FindingType NO_DATES =
      Doubts.named(
          "clocks-assumed-equal",
          Doubts.READ,
          "The files have no dates, so their times were taken to count from the same moment.");
  private static final FindingType SOME_ZONES =
      Doubts.named(
          "clocks-assumed-equal",
          Doubts.READ,
          "Only some of the files state their time zone, so all times were taken as written.");

  private CommonClock() {}

  /**
   * A file that proves the order of day and month settles it for the others, which are read again.
   */
  static void settleDateOrder(List<Result> logs, LogOptions options, Overrules overrules) {
    List<DateOrder> proven =
        logs.stream()
            .filter(log -> !log.origin().dateAssumed())
            .map(log -> log.origin().dateOrder())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (proven.size() == 1) {
      logs.replaceAll(
          log ->
              log.origin().dateAssumed()
                  ? LogReader.read(
                      log.path(),
                      new LogOptions(
                          proven.get(0),
                          options.unit(),
                          options.assumeUnit(),
                          options.sheet(),
                          options.columns()),
                      overrules)
                  : log);
    }
    long days =
        logs.stream()
            .mapToLong(log -> (long) Math.floor(log.origin().firstS() / Epochs.DAY_S))
            .distinct()
            .count();
    for (Result log : logs) {
      if (log.origin().dateAssumed() && days > 1) {
        throw InputError.of(
                "date-ambiguous",
                "its dates could be day-first or month-first, and its place among the other files depends on which")
            .advising("give `--date-order dmy` or `--date-order mdy`")
            .in(log.path())
            .exception();
      }
    }
  }

  /** Each file's first scan, on the clock of the first file. */
  static ToDoubleFunction<Result> firstScansS(List<Result> logs, Notes notes) {
    List<Result> undated = logs.stream().filter(log -> !log.origin().dated()).toList();
    if (undated.size() == logs.size()) {
      notes.add(NO_DATES);
      return log -> log.origin().firstS();
    } else if (!undated.isEmpty()) {
      throw InputError.of(
              "log-undated", "has no date and time, so it cannot be placed among the files that do")
          .in(undated.get(0).path())
          .exception();
    }
    if (logs.stream().allMatch(log -> log.origin().offsetS() != null)) {
      int firstOffsetS = Objects.requireNonNull(logs.get(0).origin().offsetS());
      return log ->
          log.origin().firstS() + firstOffsetS - Objects.requireNonNull(log.origin().offsetS());
    } else if (logs.stream().anyMatch(log -> log.origin().offsetS() != null)) {
      notes.add(SOME_ZONES);
    }
    // A logger started after a change of the clocks joins those that ran through it.
    List<DaylightSaving.Step> steps =
        logs.stream()
            .map(log -> log.origin().steps())
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    return log ->
        log.origin().firstS()
            + steps.stream()
                .distinct()
                .filter(
                    step ->
                        log.origin().firstS() >= step.fromS()
                            && log.origin().steps().stream()
                                .noneMatch(
                                    own -> Math.abs(own.fromS() - step.fromS()) < Epochs.DAY_S))
                .mapToDouble(DaylightSaving.Step::addedS)
                .sum();
  }
}
