package thermotwin.instruments.internal.fluke.driver;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.recording.Series;

/**
 * Numbers sweeps that carry neither time nor number. Counting does it until the count is in doubt:
 * a destructive read lost in flight, an outage, a memory that may have overflowed. Then the
 * logger's own clock decides.
 *
 * <p>Sweep k is complete at {@code firstDone + k * interval} on that clock. So the clock, less the
 * time at which the newest sweep should have been complete by our count, is the number of lost
 * sweeps times the interval, plus less than one interval. The clock ticks in whole seconds, so near
 * a sweep's end this cannot be read; sweeps are then held back until it can.
 */
final class SweepCounter {
  /** A sweep with its number, and why sweeps may be missing before it. */
  record Numbered(long index, Series raw, String doubt) {}

  /** What a look at the clock showed while the count was sure. */
  enum Drift {
    NONE,
    /** The clock was set, or sweeps take longer than the interval. */
    JUMPED
  }

  /** Below this interval a clock that ticks in seconds cannot tell one sweep from the next. */
  private static final double SHORTEST_COUNTABLE_S = 3;

  private static final double CLOCK_DRIFT = 1e-4;
  private static final int AGREEING_ARRIVALS = 3;
  private static final int MAX_ARRIVALS = 12;

  /** A crash loses the read in flight and any sweeps then held back, which are few. */
  private static final int LOST_IN_A_CRASH = 8;

  /** A sweep held back, after {@code readsLost} reads that may each have removed one. */
  private record Held(Series raw, int readsLost) {}

  private final double intervalS;
  private final List<Held> held = new ArrayList<>();
  private final List<Numbered> ready = new ArrayList<>();
  private long next;
  private double firstDoneS;
  private double lookedAtS = Double.NaN;
  private boolean inDoubt;
  private int readsLost;
  private int crashAllowance;
  private long toDiscard;
  private String doubt = "";
  private long guess;
  private int agreeing;
  private int arrivals;

  /** {@code firstDoneS} is on the logger's clock; a guess will do until the first look. */
  SweepCounter(double intervalS, long next, double firstDoneS) {
    this.intervalS = intervalS;
    this.next = next;
    this.firstDoneS = firstDoneS;
  }

  static SweepCounter afterCrash(double intervalS, long next, double firstDoneS) {
    var counter = new SweepCounter(intervalS, next, firstDoneS);
    counter.lookedAtS = next == 0 ? Double.NaN : firstDoneS + next * intervalS;
    counter.crashAllowance = LOST_IN_A_CRASH;
    counter.readLost();
    return counter;
  }

  double firstDoneS() {
    return firstDoneS;
  }

  boolean inDoubt() {
    return inDoubt;
  }

  /** When the next sweep that we have not taken is due on the logger's clock. */
  double nextDueS() {
    return firstDoneS + (next + held.size()) * intervalS;
  }

  /** Sweeps may have gone from memory while we were not looking. */
  void suspect() {
    inDoubt = true;
  }

  /** A read went unanswered, and may or may not have removed a sweep. */
  void readLost() {
    inDoubt = true;
    readsLost++;
    agreeing = 0;
    arrivals = 0;
  }

  /**
   * Takes a look at the clock, made while exactly {@code waiting} sweeps were in memory.
   *
   * @param arrival whether the newest sweep is known to have only just been completed
   */
  Drift look(double clockS, long waiting, boolean arrival) {
    double impliedS = clockS - (next + held.size() + waiting - 1) * intervalS;
    double lagS = impliedS - firstDoneS;
    if (inDoubt) {
      decide(lagS, waiting, arrival);
      return Drift.NONE;
    }
    boolean first = Double.isNaN(lookedAtS);
    boolean jumped = !first && Math.abs(lagS) > intervalS + 2;
    // Every look comes after the sweep's end, so the earliest is the best.
    firstDoneS =
        first || jumped
            ? impliedS
            : Math.min(impliedS, firstDoneS + CLOCK_DRIFT * Math.max(0, clockS - lookedAtS));
    lookedAtS = clockS;
    return jumped ? Drift.JUMPED : Drift.NONE;
  }

  private void decide(double lagS, long waiting, boolean arrival) {
    long nearest = Math.round(lagS / intervalS);
    long whole = (long) Math.floor(lagS / intervalS);
    double sureUntilS = intervalS - Math.max(2, intervalS / 4);
    if (lagS < -intervalS - 2) {
      firstDoneS += lagS;
      settle(
          0,
          waiting,
          "the logger's clock was set back during an outage, so the count of sweeps is in doubt");
    } else if (intervalS < SHORTEST_COUNTABLE_S) {
      boolean clear = doubts() == 0 && lagS < intervalS + 2;
      long lost =
          lagS < doubts() * intervalS + intervalS + 2 ? Math.min(doubts(), nearest) : nearest;
      settle(
          clear ? 0 : Math.max(0, lost),
          waiting,
          clear ? "" : "the count of sweeps is in doubt; later times may be out by up to 3 s");
    } else if (lagS < sureUntilS) {
      settle(0, waiting, "");
    } else if (lagS - whole * intervalS >= 1.5 && lagS - whole * intervalS < sureUntilS) {
      settle(whole, waiting, "");
    } else if (arrival) {
      boolean sharp = Math.abs(lagS - nearest * intervalS) < 1.5;
      agreeing = sharp ? (nearest == guess ? agreeing + 1 : 1) : 0;
      guess = nearest;
      if (agreeing == AGREEING_ARRIVALS) {
        settle(nearest, waiting, "");
      } else if (++arrivals == MAX_ARRIVALS) {
        settle(
            nearest,
            waiting,
            "the count of sweeps is in doubt; later times may be out by one interval");
      }
    }
  }

  private int doubts() {
    return readsLost + held.stream().mapToInt(Held::readsLost).sum();
  }

  /**
   * Places the held sweeps, now that the number lost is known; any that could be either of two go.
   */
  private void settle(long lost, long waiting, String unsure) {
    int doubts = doubts();
    boolean explained = lost <= doubts + crashAllowance;
    String cause =
        explained
            ? "a reply was lost on the way, and the logger keeps no copy"
            : "the logger's memory overflowed or its scan was interrupted";
    long firstIndex = next;
    long lastShift = 0;
    int doubtsBefore = 0;
    for (int i = 0; i < held.size() && explained; i++) {
      doubtsBefore += held.get(i).readsLost();
      long least = Math.max(0, lost - (doubts - doubtsBefore));
      long most = Math.min(lost, doubtsBefore + crashAllowance);
      if (least == most) {
        doubt = most > lastShift ? cause : doubt;
        lastShift = most;
        release(firstIndex + i + most, held.get(i).raw());
      } else {
        doubt = cause;
      }
    }
    doubt = !unsure.isEmpty() ? unsure : lost > lastShift ? cause : doubt;
    // Whether a full memory drops its oldest sweeps or its newest is not known, so what it holds
    // cannot be timed.
    toDiscard = explained ? toDiscard : waiting;
    next = firstIndex + held.size() + lost;
    held.clear();
    inDoubt = false;
    readsLost = 0;
    crashAllowance = 0;
    agreeing = 0;
    arrivals = 0;
  }

  /** Takes the sweep that a read has just removed. */
  void add(Series raw) {
    if (toDiscard > 0) {
      toDiscard--;
      next++;
    } else if (inDoubt) {
      held.add(new Held(raw, readsLost));
      readsLost = 0;
    } else {
      release(next++, raw);
    }
  }

  private void release(long index, Series raw) {
    ready.add(new Numbered(index, raw, doubt));
    doubt = "";
  }

  int readyCount() {
    return ready.size();
  }

  Numbered take() {
    return ready.remove(0);
  }
}
