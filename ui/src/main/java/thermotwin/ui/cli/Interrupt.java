package thermotwin.ui.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Turns Ctrl-C into an orderly stop, after which the command ends with its own exit status. */
final class Interrupt {
  private static final long PATIENCE_S = 120;
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

  private Interrupt() {}

  /** Does the work; Ctrl-C meanwhile calls {@code stop} and lets the work finish. */
  static int during(Runnable stop, IntSupplier work) {
    Thread hook =
        new Thread(
            () -> {
              stop.run();
              // Only halt can still set the status once the virtual machine is shutting down.
              Runtime.getRuntime()
                  .halt(STATUS.completeOnTimeout(Exit.FAULT, PATIENCE_S, TimeUnit.SECONDS).join());
            },
            "interrupt");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.getAsInt();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and waits for exit().
      }
    }
  }

  static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }
}
