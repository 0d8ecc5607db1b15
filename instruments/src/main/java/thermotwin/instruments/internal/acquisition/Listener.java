package thermotwin.instruments.internal.acquisition;

import java.time.LocalDateTime;
import java.util.List;
import thermotwin.analysis.recording.Gap;
import thermotwin.instruments.store.RunInstrument;
import thermotwin.instruments.transport.Traffic;

/**
 * Follows an acquisition and steers it. Calls come one at a time, in order, on the cycle's thread,
 * and no new poll begins meanwhile. An exception thrown here ends the run.
 */
@FunctionalInterface
public interface Listener {
  /** On resuming, the scans already stored come first, and only their last set-point is written. */
  Decision scanned(Scan scan);

  /** Asked after each new scan. What it returns is kept in the run and comes to {@link #warned}. */
  default List<String> concerns() {
    return List.of();
  }

  /** Comes once, before any scan, with the date and time of the run's first scan. */
  default void started(List<RunInstrument> instruments, LocalDateTime start) {}

  /** Comes before the scan that ends the gap. */
  default void gap(Gap gap) {}

  default void linkChanged(String role, boolean up, String message) {}

  default void warned(String message) {}

  default void traffic(Traffic traffic) {}
}
