package thermotwin.scenarios.validation;

import java.util.function.LongSupplier;

/**
 * Estimates the time left from the recent pace, since the first seconds of a run are its slowest.
 */
final class Eta {
  private static final double WINDOW_NS = 3e9;

  private record Mark(long timeNs, long done) {}

  private final long total;
  private final LongSupplier clockNs;
  private Mark older;
  private Mark newer;
  private long done;

  Eta(long total, LongSupplier clockNs) {
    this.total = total;
    this.clockNs = clockNs;
    older = new Mark(clockNs.getAsLong(), 0);
    newer = older;
  }

  /** Counts more work as done, and gives the seconds that the rest will take. */
  double after(long work) {
    long nowNs = clockNs.getAsLong();
    done += work;
    if (nowNs - newer.timeNs() > WINDOW_NS) {
      older = newer;
      newer = new Mark(nowNs, done);
    }
    return (nowNs - older.timeNs()) * 1e-9 * (total - done) / (done - older.done());
  }
}
