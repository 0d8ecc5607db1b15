package thermotwin.instruments.internal.acquisition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.recording.Gap;
import thermotwin.analysis.recording.Recording;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.store.internal.RunWriter;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.Wire;

/** The link or the computer fails before a logger's first sweep has been stored. */
class InterruptedStartTest {
  @TempDir Path folder;

  /** Runs an action in place of the first command that starts a scan at an address. */
  private static Wire.Opener insteadOfInit(String address, Runnable action) {
    var due = new AtomicBoolean(true);
    return to -> {
      Wire wire = Wire.opener(Lab.VERTX).open(to);
      return new Wire() {
        @Override
        public void write(byte[] bytes) {
          if (to.text().equals(address)
              && new String(bytes, ISO_8859_1).equals("INIT\n")
              && due.getAndSet(false)) {
            action.run();
          }
          wire.write(bytes);
        }

        @Override
        public byte[] read(Duration timeout) {
          return wire.read(timeout);
        }

        @Override
        public byte[] unread() {
          return wire.unread();
        }

        @Override
        public void close() {
          wire.close();
        }
      };
    };
  }

  @Test
  void aLoggerThatStartsLateIsTimedFromTheOthersStart() {
    try (var lab = new Lab()) {
      String rear = lab.logger("keysight-34972a").address();
      List<Request.Logger> loggers =
          List.of(
              new Request.Logger(
                  "logger",
                  Address.parse(lab.logger("keithley-2700").address()),
                  Lab.thermocouples(101),
                  1),
              new Request.Logger("rear", Address.parse(rear), Lab.thermocouples(102), 1));
      Runnable outage =
          () -> {
            lab.rack.advance(300);
            throw new LinkException(LinkException.Kind.CLOSED, "cut");
          };

      Recording run =
          Lab.run(
                  Request.of(folder, "plan", loggers, 10).withFlush(false),
                  Lab.until(400),
                  insteadOfInit(rear, outage),
                  lab.clock())
              .recording();

      assertThat(run.channels().get(1).values().get(40))
          .isCloseTo(lab.world.celsius(102, 400), within(0.1));
      assertThat(run.channels().get(1).values().get(0)).isNaN();
      assertThat(run.gaps()).singleElement().extracting(Gap::fromS).isEqualTo(0.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"keithley-2700", "keithley-daq6510"})
  void aRingThatWrappedBeforeItsFirstReadIsAGap(String model) {
    try (var lab = new Lab(Pace.lockStep(), 0.002)) {
      Request request =
          Lab.request(
              folder,
              lab.logger(model).address(),
              Lab.thermocouples(IntStream.rangeClosed(201, 220).toArray()),
              20);
      var handle = new CompletableFuture<Acquisition>();
      Wire.Opener stopping =
          insteadOfInit(request.loggers().get(0).address().text(), () -> handle.join().stop());
      handle.complete(Acquisition.start(Lab.VERTX, request, Lab.until(0), stopping, lab.clock()));
      assertThat(handle.join().await()).isEqualTo(Acquisition.Outcome.STOPPED);
      lab.rack.advance(5100 * 20 + 8);

      StoredRun run =
          Lab.run(
              request.withResume(true),
              scan -> scan.index() < 2 ? Decision.CARRY_ON : Decision.STOP);

      lab.assertSound(run);
      assertThat(run.recording().gaps())
          .singleElement()
          .extracting(Gap::cause)
          .asString()
          .contains("overflowed");
    }
  }

  @Test
  void aRunThatCrashedDuringSetUpStillSavesWhatTheLoggerHeld(@TempDir Path earlier) {
    try (var lab = new Lab()) {
      String address = lab.logger("keysight-34972a").address();
      RecoveryTest.stopAtScan(Lab.request(earlier, address), 3);
      lab.rack.advance(24);
      Request request = Lab.request(folder, address);
      RunWriter.create(
              folder, request.plan(), request.channels(), Lab.INTERVAL_S, false, Clock.systemUTC())
          .close();

      StoredRun run = Lab.run(request.withResume(true), Lab.until(30));

      assertThat(run.recording().scans()).isEqualTo(4);
      assertThat(folder.resolve("unread-logger.txt")).content().startsWith("# 6 readings");
    }
  }
}
