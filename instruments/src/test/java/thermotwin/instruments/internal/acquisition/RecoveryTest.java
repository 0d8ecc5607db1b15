package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Gap;
import thermotwin.analysis.recording.Recording;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.Wire;

class RecoveryTest {
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";

  @TempDir Path folder;

  static void stopAtScan(Request request, int index) {
    var handle = new CompletableFuture<Acquisition>();
    Runnable stop =
        () -> {
          handle.join().note("door opened");
          handle.join().typeIn(21.5);
          handle.join().stop();
        };
    handle.complete(
        Acquisition.start(
            Lab.VERTX,
            request,
            Lab.atScan(index, stop, 1e9),
            Wire.opener(Lab.VERTX),
            Clock.systemUTC()));
    assertThat(handle.join().await()).isEqualTo(Acquisition.Outcome.STOPPED);
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aDroppedLinkCostsNothing(String model) {
    try (var lab = new Lab()) {
      Emulator logger = lab.logger(model);
      Runnable unplug =
          () -> {
            logger.disconnect();
            lab.rack.advance(204);
          };
      StoredRun run = Lab.run(Lab.request(folder, logger.address()), Lab.atScan(10, unplug, 400));
      assertThat(run.recording().scans()).isEqualTo(41);
      assertThat(run.recording().gaps()).isEmpty();
      assertThat(run.events())
          .extracting(Event::kind)
          .containsSequence(Event.Kind.LINK_LOST, Event.Kind.LINK_RESTORED);
      lab.assertSound(run);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aRebootIsAGapAndScanTimeRunsOn(String model) {
    try (var lab = new Lab()) {
      Emulator logger = lab.logger(model);
      Runnable powerCut =
          () -> {
            logger.reboot();
            lab.rack.advance(124);
          };
      StoredRun run = Lab.run(Lab.request(folder, logger.address()), Lab.atScan(10, powerCut, 400));
      assertThat(run.recording().gaps())
          .singleElement()
          .satisfies(
              gap -> {
                assertThat(gap.fromS()).isEqualTo(100);
                assertThat(gap.toS()).as("124 s away and 20 s to boot").isBetween(244.0, 245.0);
                assertThat(gap.cause()).contains("started again");
              });
      lab.assertSound(run);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aStoppedRunIsValidAndResumesWithoutAResetOrAGap(String model) {
    try (var lab = new Lab()) {
      Request request = Lab.request(folder, lab.logger(model).address());
      stopAtScan(request, 10);
      StoredRun stopped = RunFile.read(folder);
      assertThat(stopped.complete()).isFalse();
      assertThat(stopped.events())
          .anyMatch(event -> event.kind() == Event.Kind.NOTE && event.timeS() == 100);
      assertThat(stopped.controllerDisplayC().get(10)).isEqualTo(21.5);

      lab.rack.advance(95);
      List<Scan> seen = new ArrayList<>();
      StoredRun run =
          Lab.run(
              request.withResume(true),
              scan -> {
                seen.add(scan);
                return Lab.until(300).scanned(scan);
              });

      assertThat(seen)
          .hasSize(31)
          .allMatch(
              scan -> scan.replayed() == (scan.index() <= 10) && scan.timeS() == 10 * scan.index());
      assertThat(run.recording().gaps()).isEmpty();
      lab.assertSound(run);
      List<String> lines = new ArrayList<>();
      RunFile.transcript(folder, lines::add);
      assertThat(lines).filteredOn(line -> line.matches(".*> (INIT|\\*RST)")).hasSize(2);
      assertThatThrownBy(() -> Lab.run(request.withResume(true), Lab.until(0)))
          .hasMessageContaining("it is complete");
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void anotherSurveysScanIsNeverTakenForOurs(String model) {
    try (var lab = new Lab()) {
      String address = lab.logger(model).address();
      Request ours = Lab.request(folder.resolve("ours"), address);
      stopAtScan(ours, 3);
      lab.rack.advance(33);
      stopAtScan(Lab.request(folder.resolve("theirs"), address), 8);
      lab.rack.advance(33);
      StoredRun run = Lab.run(ours.withResume(true), Lab.until(300));
      assertThat(run.recording().gaps()).hasSize(1);
      lab.assertSound(run);
    }
  }

  @Test
  void aRebootOfOneLoggerLeavesTheOthersReadingsWhole() {
    try (var lab = new Lab()) {
      Emulator rear = lab.logger("fluke-2638a");
      List<Request.Logger> loggers =
          List.of(
              new Request.Logger(
                  "logger",
                  Address.parse(lab.logger("keithley-daq6510").address()),
                  Lab.thermocouples(101),
                  1),
              new Request.Logger("rear", Address.parse(rear.address()), Lab.thermocouples(102), 1));
      Recording run =
          Lab.run(Request.of(folder, "plan", loggers, 10), Lab.atScan(5, rear::reboot, 200))
              .recording();

      assertThat(run.gaps()).singleElement().extracting(Gap::cause).asString().startsWith("rear: ");
      assertThat(run.channels().get(0).values().valid().count()).isGreaterThanOrEqualTo(21);
      assertThat(run.channels().get(1).values().get(6)).isNaN();
      assertThat(run.channels().get(1).values().get(20))
          .isCloseTo(lab.world.celsius(102, 200), within(0.1));
    }
  }

  @Test
  void resumingNeedsTheSamePlanAndLogger() {
    try (var lab = new Lab()) {
      String address = lab.logger("keysight-34972a").address();
      stopAtScan(Lab.request(folder, address), 2);
      String digest = RunFile.read(folder).digest();
      assertThatThrownBy(
              () ->
                  Lab.run(
                      Lab.request(folder, address, Lab.thermocouples(101), 10).withResume(true),
                      Lab.until(0)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("different plan");
      assertThatThrownBy(
              () ->
                  Lab.run(
                      Lab.request(folder, lab.logger("fluke-2638a").address()).withResume(true),
                      Lab.until(0)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("34972A", "2638A");
      assertThat(RunFile.read(folder).digest()).isEqualTo(digest);
    }
  }

  @Test
  void aLoggerThatStaysAwayEndsTheRunReadably() {
    try (var lab = new Lab()) {
      Request request =
          Lab.request(folder, lab.logger("keysight-34972a").address())
              .withPatience(Duration.ofMillis(50));
      var opened = new AtomicInteger();
      Wire.Opener once =
          address -> {
            if (opened.incrementAndGet() > 1) {
              throw new LinkException(LinkException.Kind.UNREACHABLE, "no route");
            }
            return Wire.opener(Lab.VERTX).open(address);
          };
      assertThatThrownBy(
              () -> Lab.run(request, Lab.atScan(4, lab::close, 1e9), once, Clock.systemUTC()))
          .isInstanceOf(InstrumentException.class)
          .hasMessageContainingAll("gave up on the logger", "5 scans so far are safe", "--resume");
      assertThat(opened.get()).as("attempts back off").isLessThan(10);
      assertThat(RunFile.read(folder).events())
          .last()
          .extracting(Event::kind)
          .isEqualTo(Event.Kind.FAILED);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void theComputersClockHasNoSayInScanTime(String model) {
    var reads = new AtomicInteger();
    Clock erratic =
        new Clock() {
          @Override
          public Instant instant() {
            return Instant.parse("2026-10-25T00:59:00Z")
                .plusSeconds(reads.incrementAndGet() % 3 * 3600L);
          }

          @Override
          public ZoneId getZone() {
            return ZoneId.of("Europe/Berlin");
          }

          @Override
          public Clock withZone(ZoneId zone) {
            return Clock.fixed(instant(), zone);
          }
        };
    try (var lab = new Lab()) {
      // The logger's own calendar passes midnight on the way.
      StoredRun run =
          Lab.run(
              Lab.request(folder, lab.logger(model).address()),
              Lab.until(700),
              Wire.opener(Lab.VERTX),
              erratic);
      assertThat(run.recording().scans()).isEqualTo(71);
      lab.assertSound(run);
    }
  }
}
