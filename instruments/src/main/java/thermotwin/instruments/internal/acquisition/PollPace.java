package thermotwin.instruments.internal.acquisition;

/**
 * When to ask a logger again. While sweeps keep coming, at once. Otherwise the wait follows how
 * often they have been coming, up to a second: gentle with a real unit, quick with a fast twin.
 */
final class PollPace {
  private static final long SHORTEST_WAIT_NS = 1_000_000L;
  private static final long LONGEST_WAIT_NS = 1_000_000_000L;

  /** One more than the polls between two sweeps of a fast twin; some 6 s with a real unit. */
  private static final int POLLS_A_CHECK = 6;

  private final long longestWaitNs;
  private long sweptAtNs = System.nanoTime();

  private long dueAtNs = sweptAtNs;
  private long spacingNs;
  private int emptyPolls;

  PollPace(double intervalS) {
    longestWaitNs = Math.min(LONGEST_WAIT_NS, (long) (intervalS * 1e9 / 4));
  }

  long dueInNs() {
    return dueAtNs - System.nanoTime();
  }

  /** {@code limitNs} is how soon the driver itself wants the next poll. */
  void polled(boolean swept, long limitNs) {
    long now = System.nanoTime();
    if (swept) {
      spacingNs = now - sweptAtNs;
      sweptAtNs = now;
      emptyPolls = 0;
      dueAtNs = now;
    } else {
      long waitNs = Math.max(spacingNs, now - sweptAtNs) / 5;
      dueAtNs =
          now + Math.max(SHORTEST_WAIT_NS, Math.min(Math.min(longestWaitNs, limitNs), waitNs));
      emptyPolls++;
    }
  }

  /** True once in every few polls that bring no sweep. */
  boolean checkIsDue() {
    boolean due = emptyPolls >= POLLS_A_CHECK;
    emptyPolls = due ? 0 : emptyPolls;
    return due;
  }
}
