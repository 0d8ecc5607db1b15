package thermotwin.instruments.internal.acquisition;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.transport.internal.OwnVertx;
import thermotwin.instruments.transport.internal.Wire;

/**
 * A running acquisition, and the handle to it that any thread may use. SQLite and the listener
 * block, so the cycle has a Vert.x worker of its own, as has each instrument.
 */
public final class Acquisition {
  /** How an acquisition ended, if it did not fail. */
  public enum Outcome {
    /** The listener had all that it needed. */
    COMPLETE,
    /** {@link #stop} was called. The loggers are still scanning, so the run can be resumed. */
    STOPPED
  }

  private static final long SHIFT_NS = 1_000_000_000L;

  private final Vertx vertx;
  private final boolean ownsVertx;
  private final WorkerExecutor worker;
  private final Cycle cycle;
  private final Queue<Runnable> mail = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private volatile boolean stopping;
  private boolean begun;
  private volatile Runnable ending = () -> {};

  private Acquisition(Vertx vertx, boolean ownsVertx, Cycle cycle) {
    this.ownsVertx = ownsVertx;
    this.vertx = vertx;
    this.cycle = cycle;
    worker =
        vertx.createSharedWorkerExecutor("acquisition-" + UUID.randomUUID(), 1, 1, TimeUnit.DAYS);
  }

  /** Connects, sets up and scans, all in the background. {@link #await} frees its threads. */
  public static Acquisition start(Request request, Listener listener) {
    return start(request, listener, List.of());
  }

  /** As the other, noting in the run the plug-in jars on which its readings depend. */
  public static Acquisition start(Request request, Listener listener, List<String> plugins) {
    Vertx vertx = OwnVertx.start();
    var cycle =
        new Cycle(
            vertx, request, listener, Wire.opener(vertx), Clock.system(ZoneId.systemDefault()));
    return start(vertx, true, cycle, plugins);
  }

  /** As the other {@code start}, on a Vert.x instance that stays the caller's to close. */
  static Acquisition start(
      Vertx vertx, Request request, Listener listener, Wire.Opener opener, Clock clock) {
    return start(vertx, false, new Cycle(vertx, request, listener, opener, clock), List.of());
  }

  private static Acquisition start(
      Vertx vertx, boolean ownsVertx, Cycle cycle, List<String> plugins) {
    var acquisition = new Acquisition(vertx, ownsVertx, cycle);
    for (String jar : plugins) {
      acquisition.mail.add(() -> cycle.journal().event(Event.Kind.PLUGIN, jar));
    }
    acquisition.schedule();
    return acquisition;
  }

  /** Asks for the run to be closed after the exchange in hand. Returns at once. */
  public void stop() {
    stopping = true;
    cycle.journal().wake();
  }

  /** Adds an operator's note to the run. */
  public void note(String text) {
    mail.add(() -> cycle.journal().event(Event.Kind.NOTE, text));
  }

  /** Puts a display that the operator has read off the controller beside the latest scan. */
  public void typeIn(double displayC) {
    mail.add(() -> cycle.writer().controller(displayC, Double.NaN, true));
  }

  /**
   * Waits until the run file and the links are closed; not for an event loop or a listener.
   *
   * @throws thermotwin.instruments.transport.InstrumentException for an instrument or disk fault
   * @throws thermotwin.analysis.input.InputException if the request cannot be met
   */
  public Outcome await() {
    try {
      return outcome.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e;
    } finally {
      if (ownsVertx) {
        OwnVertx.close(vertx);
      }
    }
  }

  private void schedule() {
    worker
        .executeBlocking(this::shift)
        .onSuccess(
            ended -> {
              if (ended) {
                // Not sooner: whoever waits may close Vert.x, which must have nothing left to do.
                worker.close().onComplete(closed -> ending.run());
              } else {
                schedule();
              }
            })
        .onFailure(outcome::completeExceptionally);
  }

  /**
   * Works for a second, since Vert.x limits how long a task may take; true if the run has ended.
   */
  private boolean shift() {
    try {
      if (!begun) {
        begun = true;
        cycle.begin(() -> stopping);
      }
      long untilNs = System.nanoTime() + SHIFT_NS;
      while (untilNs - System.nanoTime() > 0) {
        boolean last = stopping || cycle.isComplete();
        deliverMail();
        if (last) {
          cycle.end();
          Outcome result = cycle.isComplete() ? Outcome.COMPLETE : Outcome.STOPPED;
          ending = () -> outcome.complete(result);
          return true;
        }
        cycle.turn(() -> stopping);
      }
      return false;
    } catch (RuntimeException | Error e) {
      Throwable failure = cycle.abandon(e);
      ending = () -> outcome.completeExceptionally(failure);
      return true;
    }
  }

  private void deliverMail() {
    for (Runnable letter = mail.poll(); letter != null; letter = mail.poll()) {
      letter.run();
    }
  }
}
