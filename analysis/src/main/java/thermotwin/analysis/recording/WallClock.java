package thermotwin.analysis.recording;

import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recording's own clock showed, beyond its start.
 *
 * @param timeOfDay at scan time 0, for a log that has times of day and no dates
 * @param changes of daylight saving, in order; scan time runs on through them
 */
public record WallClock(@Nullable LocalTime timeOfDay, List<Change> changes) {
  public static final WallClock NONE = new WallClock(null, List.of());

  /** At a scan time (s), the clock was put forward (s); back, if that is negative. */
  public record Change(double atS, double forwardS) {}

  public WallClock {
    changes = List.copyOf(changes);
  }
}
