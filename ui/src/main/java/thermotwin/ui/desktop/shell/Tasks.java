package thermotwin.ui.desktop.shell;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import thermotwin.ui.FaultWords;
import thermotwin.ui.desktop.form.FormWords;

/** Runs work off the FX thread, and hands its result or its fault back on it. */
public final class Tasks {
  /** Not daemons: a run or a report that is being written is finished before the process ends. */
  private final ExecutorService pool =
      Executors.newCachedThreadPool(work -> new Thread(work, "desktop-task"));

  private final Consumer<Throwable> unhandled;
  private int refreshing;

  Tasks(Consumer<Throwable> unhandled) {
    this.unhandled = unhandled;
  }

  /** After the window has closed, nothing is started and nothing is handed back. */
  public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    if (pool.isShutdown()) {
      return;
    }
    pool.execute(
        () -> {
          try {
            T result = work.call();
            later(() -> done.accept(result));
          } catch (Exception | VirtualMachineError | LinkageError e) {
            later(
                () ->
                    failed.accept(
                        e instanceof CompletionException && e.getCause() != null
                            ? e.getCause()
                            : e));
          }
        });
  }

  /** As {@link #run(Callable, Consumer, Consumer)}, showing a fault at the top of the window. */
  public <T> void run(Callable<T> work, Consumer<T> done) {
    run(work, done, unhandled);
  }

  /**
   * A request for work of which only the newest result matters. Requests made while it runs are
   * folded into one follow-up, so a fast source cannot flood the FX thread.
   *
   * @param prepare called on the FX thread, to capture what the work needs
   */
  public <T> Runnable newest(Supplier<Callable<T>> prepare, Consumer<T> done) {
    return new Runnable() {
      private boolean running;
      private boolean again;

      @Override
      public void run() {
        again = running;
        if (!running) {
          running = true;
          refreshing++;
          Tasks.this.run(
              prepare.get(),
              result -> end(() -> done.accept(result)),
              fault -> end(() -> unhandled.accept(fault)));
        }
      }

      private void end(Runnable delivery) {
        try {
          delivery.run();
        } finally {
          running = false;
          refreshing--;
          if (again) {
            run();
          }
        }
      }
    };
  }

  /** Whether every request made through {@link #newest} has been answered. */
  public boolean isRefreshed() {
    return refreshing == 0;
  }

  /** Waits for the work that was under way when the window closed. Not for the FX thread. */
  public boolean awaitEnd(Duration limit) throws InterruptedException {
    return pool.awaitTermination(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** A fault as the user should read it. */
  public static String describe(Throwable fault) {
    return Parts.sentence(FaultWords.foreseen(fault, FormWords.PLAN).orElse("unexpected " + fault));
  }

  void close() {
    pool.shutdown();
  }

  private void later(Runnable action) {
    Platform.runLater(
        () -> {
          if (!pool.isShutdown()) {
            action.run();
          }
        });
  }
}
