package thermotwin.analysis.logfile.internal.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.Notes;

/**
 * Recognises the hour that a logger's clock skips or repeats. An hour skipped looks just like an
 * hour of lost readings, so it is closed only where some time zone did change at that moment.
 */
public final class DaylightSaving {
  private static final FindingType STEP =
      FindingType.warning(
          "clock-step",
          "The clock goes {way} an hour on line {line}, taken to be daylight saving; the scans run on without a break, on the first row's clock.");
  private static final int HOUR_S = 3600;

  /** From this time on the logger's clock, so much was added (s). */
  public record Step(double fromS, double addedS) {}

  final List<Step> changes = new ArrayList<>();

  private final Clock.Base base;
  private final boolean fixedOffset;
  private final Notes notes;
  private int lookUps;

  DaylightSaving(Clock.Base base, boolean fixedOffset, Notes notes) {
    this.base = base;
    this.fixedOffset = fixedOffset;
    this.notes = notes;
  }

  /** What to add (s) to the times from this step on: 0, or an hour either way. */
  double correction(double beforeS, double stepS, double intervalS, long line) {
    if (fixedOffset || base == Clock.Base.START || base == Clock.Base.UTC_EPOCH || intervalS == 0) {
      return 0;
    }
    double slackS = Math.min(600, Math.max(2, intervalS / 2));
    boolean dated = base != Clock.Base.MIDNIGHT;
    double addedS = 0;
    if (Math.abs(stepS + HOUR_S - intervalS) <= slackS) {
      boolean atNight = (beforeS % Epochs.DAY_S + Epochs.DAY_S) % Epochs.DAY_S < 4 * HOUR_S;
      boolean nightStep =
          stepS < 0
              && atNight
              && beforeS % HOUR_S >= HOUR_S - intervalS - slackS
              && beforeS >= HOUR_S - intervalS;
      // A clock that is set by hand or by a computer goes back some time on the day of the change.
      addedS =
          nightStep
                  || (dated
                      && changed(beforeS, stepS < 0 ? -Epochs.DAY_S : 0, intervalS + slackS, false))
              ? HOUR_S
              : 0;
    } else if (stepS < 0
        && stepS > -HOUR_S
        && dated
        && changed(beforeS, 0, stepS + HOUR_S, false)) {
      addedS = HOUR_S;
    } else if (dated
        && Math.abs(stepS - HOUR_S - intervalS) <= slackS
        && changed(beforeS, 0, intervalS + slackS, true)) {
      addedS = -HOUR_S;
    }
    if (addedS != 0) {
      changes.add(new Step(beforeS + stepS, addedS));
      notes.add(STEP, addedS > 0 ? "back" : "forward", line);
    }
    return addedS;
  }

  /** Whether some zone's clocks changed between these many seconds from a wall-clock time. */
  private boolean changed(double wallS, double fromS, double toS, boolean forward) {
    if (++lookUps > 2000) {
      return false;
    }
    LocalDateTime from = LocalDateTime.ofEpochSecond((long) (wallS + fromS), 0, ZoneOffset.UTC);
    LocalDateTime to = LocalDateTime.ofEpochSecond((long) (wallS + toS), 0, ZoneOffset.UTC);
    for (String zone : ZoneId.getAvailableZoneIds()) {
      ZoneOffsetTransition change =
          ZoneId.of(zone).getRules().nextTransition(from.minusDays(1).toInstant(ZoneOffset.UTC));
      if (change != null
          && change.isGap() == forward
          && !change.getDateTimeBefore().isBefore(from)
          && !change.getDateTimeBefore().isAfter(to)) {
        return true;
      }
    }
    return false;
  }
}
