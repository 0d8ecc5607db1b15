package thermotwin.instruments.rack;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.internal.VertxInternal;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The one thread on which a rack's clock, instruments and servers all run. */
final class EventLoop {
  private final Vertx vertx;
  private final Context context;

  EventLoop(Vertx vertx) {
    this.vertx = vertx;
    // A context of its own: the caller's may be a worker's, or be shared with a client.
    context = ((VertxInternal) vertx).createEventLoopContext();
  }

  Vertx vertx() {
    return vertx;
  }

  void execute(Runnable task) {
    context.runOnContext(ignored -> task.run());
  }

  /** Runs the task at once if called on the loop, and else in its turn. */
  <T> CompletableFuture<T> call(Supplier<T> task) {
    return CompletableFuture.supplyAsync(
        task, context.equals(Vertx.currentContext()) ? Runnable::run : this::execute);
  }

  /** Runs the task in its turn; later tasks and later commands see its effect. */
  void run(Runnable task) {
    if (context.equals(Vertx.currentContext())) {
      task.run();
    } else {
      execute(task);
    }
  }

  /** Starts something on the loop and waits for it, so it must not be called from an event loop. */
  <T> T await(Supplier<Future<T>> task) {
    if (Context.isOnEventLoopThread()) {
      throw new IllegalStateException("this call blocks, so it cannot be made on an event loop");
    }
    return call(task).thenCompose(Future::toCompletionStage).join();
  }

  /** A thread for work beside the loop, which does not keep the program alive. */
  static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
