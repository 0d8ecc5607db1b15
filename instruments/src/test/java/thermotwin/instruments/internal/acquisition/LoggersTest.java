package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Timebase;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Address;

class LoggersTest {
  private static final String MODELS =
      "thermotwin.instruments.internal.acquisition.Lab#loggerModels";
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(MODELS)
  void everyKindOfSensorReadsAlikeOnEveryLogger(String model) {
    List<Request.Channel> channels =
        List.of(
            new Request.Channel("second card", 203, new ChannelFunction.Tc(Thermocouple.K)),
            new Request.Channel("prt", 103, new ChannelFunction.Pt100(4)),
            new Request.Channel("ohms", 105, new ChannelFunction.Ohms(4)),
            new Request.Channel("volts", 106, new ChannelFunction.Volts()),
            new Request.Channel("open", Ramp.OPEN_CHANNEL, new ChannelFunction.Tc(Thermocouple.K)));
    try (var lab = new Lab(Pace.lockStep(), 0)) {
      StoredRun run =
          Lab.run(Lab.request(folder, lab.logger(model).address(), channels, 10), Lab.until(20));

      Recording recording = run.recording();
      assertThat(recording.timesS().toArray()).containsExactly(0, 10, 20);
      assertThat(recording.start()).isEqualTo(Lab.CALENDAR);
      double[] last = recording.channels().stream().mapToDouble(c -> c.values().get(2)).toArray();
      assertThat(last[0]).isCloseTo(23.5075, within(0.002));
      assertThat(last[1]).isCloseTo(23.2575, within(0.002));
      assertThat(last[2]).isCloseTo(109.8365, within(0.001));
      assertThat(last[3]).as("type K, 40.5 µV/K").isCloseTo(3.265 * 40.5e-6, within(1e-6));
      assertThat(last[4]).isNaN();
      assertThat(recording.channels().get(3).unit()).isEqualTo(Unit.VOLT);
      assertThat(run.simulated()).isTrue();
      assertThat(run.events())
          .extracting(Event::kind)
          .endsWith(Event.Kind.STARTED, Event.Kind.COMPLETED);
      assertThat(
              recording.notes().stream().anyMatch(note -> note.code().equals("time-reconstructed")))
          .isEqualTo(model.startsWith("fluke"));
    }
  }

  @Test
  void theKeithleyTimerWrapsWithoutDisturbingScanTime() {
    try (var lab = new Lab(Pace.lockStep(), 0.002)) {
      StoredRun run =
          Lab.run(
              Lab.request(
                  folder, lab.logger("keithley-2700").address(), Lab.thermocouples(101, 102), 3000),
              Lab.until(300_000));
      assertThat(run.recording().scans()).isEqualTo(101);
      assertThat(run.recording().gaps()).isEmpty();
      lab.assertSound(run);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aBacklogIsDrainedWithNoGapAndNoStaleControllerReading(String model) {
    try (var lab = new Lab()) {
      Request request =
          Lab.request(folder, lab.logger(model).address())
              .withController(
                  new Request.Controller(
                      Address.parse(lab.controller("watlow-f4t").address()), null, Named.NOTHING));
      StoredRun run =
          Lab.run(
              request,
              scan -> {
                if (scan.index() == 5) {
                  lab.rack.advance(304);
                }
                return Lab.until(500).scanned(scan);
              });
      assertThat(run.recording().scans()).isEqualTo(51);
      assertThat(run.recording().gaps()).isEmpty();
      lab.assertSound(run);
      assertThat(run.controllerDisplayC().get(10)).isNaN();
      assertThat(run.controllerDisplayC().get(50))
          .isCloseTo(lab.world.processCelsius(500), within(0.1));
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void anOverflowIsAGapAndLaterScansKeepTheirTimes(String model) {
    int[] numbers =
        IntStream.rangeClosed(101, 220)
            .filter(n -> n % 100 >= 1 && n % 100 <= 20 && n != Ramp.OPEN_CHANNEL)
            .toArray();
    try (var lab = new Lab(Pace.lockStep(), 0.002)) {
      double awayS = 2700 * 60;
      List<Double> after = new ArrayList<>();
      StoredRun run =
          Lab.run(
              Lab.request(folder, lab.logger(model).address(), Lab.thermocouples(numbers), 60),
              scan -> {
                if (scan.index() == 2) {
                  lab.rack.advance(awayS + 20);
                } else if (scan.index() > 2) {
                  after.add(scan.timeS());
                }
                return after.size() == 5 ? Decision.STOP : Decision.CARRY_ON;
              });
      assertThat(run.recording().gaps())
          .singleElement()
          .satisfies(
              gap -> {
                assertThat(gap.fromS()).isEqualTo(120);
                assertThat(gap.cause()).contains("memory");
              });
      lab.assertSound(run);
    }
  }

  @Test
  void twoLoggersOfDifferentMakesFillOneRow() {
    try (var lab = new Lab()) {
      var first =
          new Request.Logger(
              "logger",
              Address.parse(lab.logger("fluke-2638a").address()),
              Lab.thermocouples(102, 101),
              1);
      var second =
          new Request.Logger(
              "rear",
              Address.parse(lab.logger("keithley-2700").address()),
              Lab.thermocouples(103, 104),
              1);
      List<Scan> seen = new ArrayList<>();
      StoredRun run =
          Lab.run(
              Request.of(folder, "plan", List.of(first, second), 10),
              scan -> {
                seen.add(scan);
                return Lab.until(300).scanned(scan);
              });
      assertThat(run.recording().scans()).isEqualTo(31);
      assertThat(seen.get(30).values().get(3))
          .isEqualTo(run.recording().channels().get(3).values().get(30));
      assertThat(run.instruments())
          .extracting(each -> each.role())
          .containsExactly("logger", "rear");
      lab.assertSound(run);
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aRefusedSettingIsNamedAndLeavesNoRun(String model) {
    try (var lab = new Lab()) {
      Emulator logger = lab.logger(model);
      assertThatThrownBy(
              () ->
                  Lab.run(
                      Lab.request(folder, logger.address(), Lab.thermocouples(199), 10),
                      Lab.until(0)))
          .isInstanceOf(InstrumentException.class)
          .hasMessageContainingAll("refused", "(@199)", logger.address());
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void theFlukeIsNotStartedAtAnIntervalThatItCannotKeep() {
    try (var lab = new Lab()) {
      var slow =
          new Request.Logger(
              "logger",
              Address.parse(lab.logger("fluke-2638a").address()),
              Lab.thermocouples(IntStream.rangeClosed(110, 120).toArray()),
              10);
      assertThatThrownBy(
              () -> Lab.run(Request.of(folder, "plan", List.of(slow), 1), Lab.until(500)))
          .hasMessageContainingAll("cannot keep to the interval", "at least 1.8 s");
      assertThat(folder).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 10, SLOW, 0", "0, 0.4, FAST, 1", "1, 10, FAST, 1", "10, 10, SLOW, 0"})
  void aFlukeReadsPrtsSlowlyOrSaysWhatItCosts(int plc, double intervalS, String rate, int remarks) {
    try (var lab = new Lab()) {
      List<Request.Channel> prts =
          List.of(
              new Request.Channel("A", 101, new ChannelFunction.Pt100(4)),
              new Request.Channel("B", 102, new ChannelFunction.Pt100(4)));
      var logger =
          new Request.Logger(
              "logger", Address.parse(lab.logger("fluke-2638a").address()), prts, plc);

      StoredRun run = Lab.run(Request.of(folder, "plan", List.of(logger), intervalS), Lab.until(0));

      List<String> lines = new ArrayList<>();
      RunFile.transcript(folder, lines::add);
      assertThat(lines).anyMatch(line -> line.endsWith("> RATE " + rate));
      assertThat(Lab.warnings(run))
          .hasSize(remarks)
          .allMatch(text -> text.contains("0.02 to 0.03"));
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void nothingThatIsSentErasesStoredFiles(String model) {
    try (var lab = new Lab()) {
      Lab.run(Lab.request(folder, lab.logger(model).address()), Lab.until(10));
      List<String> lines = new ArrayList<>();
      RunFile.transcript(folder, lines::add);
      assertThat(lines)
          .anyMatch(line -> line.endsWith("logger > *IDN?"))
          .noneMatch(line -> line.matches(".*> :?(M?MEM|\\*SAV|SYST:(PRES|SEC)).*"));
    }
  }

  @Test
  void aBenchInLockStepGivesOneRunAtAnySpeedWithTwoLoggersAndAController() {
    List<String> digests = new ArrayList<>();
    for (double speed : new double[] {Double.POSITIVE_INFINITY, 1000}) {
      try (var lab = new Lab(Pace.lockStep(speed), 0.02)) {
        List<Request.Logger> loggers =
            List.of(
                new Request.Logger(
                    "logger",
                    Address.parse(lab.logger("fluke-2638a").address()),
                    Lab.thermocouples(101, 102, 103),
                    10),
                new Request.Logger(
                    "rear",
                    Address.parse(lab.logger("graphtec-gl840").address()),
                    Lab.thermocouples(104),
                    1,
                    Named.model("graphtec-gl840")));
        Request request =
            Request.of(folder.resolve("at-" + speed), "plan", loggers, 10)
                .withFlush(false)
                .withTimebase(Timebase.lockStep(lab.rack::nowS))
                .withController(
                    new Request.Controller(
                        Address.parse(lab.controller("watlow-f4t").address()), "watlow-f4t", null));

        StoredRun run = Lab.run(request, Lab.until(200));

        assertThat(run.controllerDisplayC().valid()).hasSize(21);
        digests.add(run.digest());
      }
    }
    assertThat(digests.get(1)).isEqualTo(digests.get(0));
  }
}
