package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Wire;

/** One instrument hangs in the middle of an exchange, for as long as the test likes. */
class SlowInstrumentTest {
  private final Lab lab = new Lab();
  private final CompletableFuture<Boolean> drained = new CompletableFuture<>();
  private final AtomicInteger sweeps = new AtomicInteger();

  @TempDir Path folder;

  @AfterEach
  void close() {
    lab.close();
  }

  /** From the Keysight's third sweep on, replies from an address wait until its twentieth. */
  private Wire.Opener hanging(String address) {
    return Tampering.of(
        (command, reply) -> {
          if (command.contains("DATA:REM?") && sweeps.incrementAndGet() == 20) {
            drained.complete(true);
          } else if (command.startsWith(address) && sweeps.get() >= 3) {
            drained.completeOnTimeout(false, 30, TimeUnit.SECONDS).join();
          }
          return reply;
        });
  }

  @Test
  void aSilentControllerDoesNotKeepTheLoggerFromBeingDrained() {
    String controller = lab.controller("watlow-f4t").address();
    Request request =
        Lab.request(folder, lab.logger("keysight-34972a").address())
            .withController(new Request.Controller(Address.parse(controller), "watlow-f4t", null));

    StoredRun run = Lab.run(request, Lab.until(300), hanging(controller), Clock.systemUTC());

    assertThat(drained).isCompletedWithValue(true);
    assertThat(run.controllerDisplayC().get(2)).as("a late answer belongs to no scan").isNaN();
    assertThat(run.controllerDisplayC().get(1))
        .isCloseTo(lab.world.processCelsius(10), within(0.02));
    lab.assertSound(run);
  }

  @Test
  void norDoesASilentSecondLoggerWhoseScansAreJoinedLater() {
    String rear = lab.logger("keithley-daq6510").address();
    List<Request.Logger> loggers =
        List.of(
            new Request.Logger(
                "logger",
                Address.parse(lab.logger("keysight-34972a").address()),
                Lab.thermocouples(101),
                1),
            new Request.Logger("rear", Address.parse(rear), Lab.thermocouples(102), 1));

    StoredRun run =
        Lab.run(
            Request.of(folder, "plan", loggers, 10).withFlush(false),
            Lab.until(300),
            hanging(rear),
            Clock.systemUTC());

    assertThat(drained).isCompletedWithValue(true);
    assertThat(run.recording().gaps()).isEmpty();
    lab.assertSound(run);
  }
}
