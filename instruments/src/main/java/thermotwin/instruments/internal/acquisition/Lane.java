package thermotwin.instruments.internal.acquisition;

import io.vertx.core.Context;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import thermotwin.instruments.transport.internal.Link;

/**
 * One instrument's own Vert.x context, with one worker on which its driver may block for as long as
 * it likes. The cycle hands it a task at a time, and is woken when that is done.
 */
final class Lane {
  private final Vertx vertx;
  private final Context context;
  private final Journal journal;

  private Lane(Vertx vertx, Context context, Journal journal) {
    this.vertx = vertx;
    this.context = context;
    this.journal = journal;
  }

  static Lane open(Vertx vertx, String role, Journal journal) {
    var deployed = new CompletableFuture<Context>();
    var options =
        new DeploymentOptions()
            .setWorkerPoolName(role + "-" + UUID.randomUUID())
            .setWorkerPoolSize(1)
            .setMaxWorkerExecuteTime(1)
            .setMaxWorkerExecuteTimeUnit(TimeUnit.DAYS);
    vertx
        .deployVerticle(context -> Future.succeededFuture(deployed.complete(context)), options)
        .toCompletionStage()
        .toCompletableFuture()
        .join();
    return new Lane(vertx, deployed.join(), journal);
  }

  /** Starts a task behind any that is still running. */
  <T> CompletableFuture<T> submit(Supplier<T> task) {
    var result = new CompletableFuture<T>();
    context.executeBlocking(
        () -> {
          try {
            result.complete(task.get());
          } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
          }
          journal.wake();
          return result;
        });
    return result;
  }

  /** Waits for a task, up to a limit, and meanwhile passes on what the instruments report. */
  void await(CompletableFuture<?> task, long limitNs) {
    long startNs = System.nanoTime();
    for (long leftNs = limitNs; leftNs > 0 && !task.isDone(); ) {
      journal.awaitNews(leftNs);
      journal.deliver();
      leftNs = limitNs - (System.nanoTime() - startNs);
    }
    journal.deliver();
    journal.wake(); // Another lane's news may have been taken for this one's.
  }

  /** Runs a task to its end. */
  <T> T call(Supplier<T> task) {
    CompletableFuture<T> result = submit(task);
    await(result, Long.MAX_VALUE);
    return outcome(result);
  }

  void run(Runnable task) {
    call(
        () -> {
          task.run();
          return true;
        });
  }

  /** What a finished task returned or threw. */
  static <T> T outcome(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e;
    }
  }

  /** Closes the instrument's link, once any task in hand has ended, and frees the worker. */
  void close(Link link) {
    try {
      outcome(
          submit(
              () -> {
                link.close();
                return link;
              }));
    } finally {
      vertx.undeploy(context.deploymentID()).toCompletionStage().toCompletableFuture().join();
    }
  }
}
