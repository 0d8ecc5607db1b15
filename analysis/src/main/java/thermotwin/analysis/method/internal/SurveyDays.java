package thermotwin.analysis.method.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;

/** The days of a survey's first and last scan. */
public record SurveyDays(LocalDate first, LocalDate last) {
  /**
   * The log's own days. A plan is often a copy of the last one, so its date counts only where the
   * log has none or the plan says that the logger's clock was wrong.
   */
  public static Optional<SurveyDays> of(Plan plan, Recording recording) {
    return logged(recording).filter(any -> !clockWrong(plan)).or(() -> planned(plan, recording));
  }

  static Optional<SurveyDays> logged(Recording recording) {
    return Optional.ofNullable(recording.start()).map(start -> from(start, recording));
  }

  /** The time of day is the log's if that is on the plan's day. */
  static Optional<SurveyDays> planned(Plan plan, Recording recording) {
    return Optional.ofNullable(plan.date())
        .map(
            day ->
                logged(recording)
                    .filter(days -> days.first.equals(day))
                    .orElseGet(() -> from(day.atStartOfDay(), recording)));
  }

  public static boolean clockWrong(Plan plan) {
    return plan.instruments().values().stream().anyMatch(Instrument::clockWrong);
  }

  boolean include(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  private static SurveyDays from(LocalDateTime start, Recording recording) {
    return new SurveyDays(
        start.toLocalDate(), start.plusSeconds((long) recording.durationS()).toLocalDate());
  }
}
