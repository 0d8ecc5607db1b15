package thermotwin.instruments.internal.acquisition;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.internal.RunWriter;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.Traffic;

/**
 * Tells both the run file and the listener what happens. Any instrument's thread may report; the
 * cycle's thread passes the reports on in order, saving them up until there is a file.
 */
final class Journal {
  /** The longest that a report, a note or a stop waits while the instruments are quiet. */
  private static final long ATTENTION_NS = 100_000_000L;

  private final Listener listener;
  private final Clock clock;
  private final Queue<Runnable> reports = new ConcurrentLinkedQueue<>();
  private final Semaphore news = new Semaphore(0);
  private final List<Consumer<RunWriter>> early = new ArrayList<>();
  private @Nullable RunWriter writer;

  Journal(Listener listener, Clock clock) {
    this.listener = listener;
    this.clock = clock;
  }

  void writeTo(RunWriter run) {
    writer = run;
    early.forEach(record -> record.accept(run));
    early.clear();
  }

  void traffic(Traffic traffic) {
    Instant at = Instant.ofEpochMilli(clock.millis());
    reports.add(
        () -> {
          record(run -> run.traffic(at, traffic));
          listener.traffic(traffic);
        });
  }

  void warn(String message) {
    event(Event.Kind.WARNING, message);
    reports.add(() -> listener.warned(message));
  }

  void link(String role, boolean up, String message) {
    event(up ? Event.Kind.LINK_RESTORED : Event.Kind.LINK_LOST, message);
    reports.add(() -> listener.linkChanged(role, up, message));
  }

  void event(Event.Kind kind, String text) {
    reports.add(() -> record(run -> run.event(kind, text)));
  }

  /** Passes on all that has been reported. Only for the cycle's thread. */
  void deliver() {
    for (Runnable report = reports.poll(); report != null; report = reports.poll()) {
      report.run();
    }
  }

  /** Ends the cycle's wait in {@link #awaitNews}. */
  void wake() {
    news.release();
  }

  /** Rests until woken, or for a moment at most, and tells whether it was woken. */
  boolean awaitNews(long limitNs) {
    try {
      boolean woken = news.tryAcquire(Math.min(limitNs, ATTENTION_NS), TimeUnit.NANOSECONDS);
      news.drainPermits();
      return woken;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InstrumentException("interrupted while waiting for an instrument", e);
    }
  }

  private void record(Consumer<RunWriter> record) {
    if (writer == null) {
      early.add(record);
    } else {
      record.accept(writer);
    }
  }
}
