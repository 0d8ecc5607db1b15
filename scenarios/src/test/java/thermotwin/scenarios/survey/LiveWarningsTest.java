package thermotwin.scenarios.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.spec.Fault;

class LiveWarningsTest {
  private final Scenario oven = Scenario.load("oven-ams2750");
  @TempDir Path folder;

  static List<String> surveys() {
    return Scenario.bundledNames().stream()
        .filter(name -> name.matches(".*(ams2750|sat|dkd|134)"))
        .toList();
  }

  /** The warnings as the run keeps them, which must be those that the operator saw. */
  private List<Event> warnings(Scenario scenario) {
    List<String> seen = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public void warned(String message) {
            seen.add(message);
          }
        };
    Survey.start(scenario, Connection.ToTwin.seeded(1), false, folder, observer).await();
    List<Event> kept =
        RunFile.read(folder).events().stream()
            .filter(event -> event.kind() == Event.Kind.WARNING)
            .toList();
    assertThat(kept).extracting(Event::text).isEqualTo(seen);
    return kept;
  }

  @ParameterizedTest
  @MethodSource("surveys")
  void aSoundSurveyRaisesNone(String name) {
    assertThat(warnings(Scenario.load(name))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "OPEN_CIRCUIT, open, 0",
    "REVERSED, may be reversed, 180",
    "SHORTED, stuck at room temperature, 600"
  })
  void aWiringFaultIsNamedLongBeforeTheHold(Fault.Kind kind, String words, double byS) {
    Plan brief = Records.with(oven.plan(), "timeout_min", 10.0);
    List<Event> warnings =
        warnings(
            Scenario.of(
                "faulty",
                brief,
                Records.with(oven.twin(), "faults", List.of(Fault.on(105, kind)))));
    assertThat(warnings).allMatch(warning -> warning.text().startsWith("T5 (channel 105)"));
    assertThat(warnings.get(0).text()).contains(words);
    assertThat(warnings.get(0).timeS()).isLessThanOrEqualTo(byS);
  }

  @Test
  void anOvershootIsToldOnce() {
    Plan tight =
        Records.with(Records.with(oven.plan(), "tolerance", Tolerance.of(2)), "timeout_min", 30.0);
    assertThat(warnings(oven.withPlan(tight)))
        .singleElement()
        .extracting(Event::text)
        .asString()
        .startsWith("Overshoot")
        .contains("above the limit of 497.00 °C");
  }

  @Test
  void frozenAndNoisyChannelsStandOutAndACyclingFurnaceDoesNot() {
    var random = new Random(1);
    IntToDoubleFunction furnace = scan -> 495 + 2 * Math.sin(scan);
    List<Channel> channels =
        List.of(
            channel("T1", furnace),
            channel("T2", furnace),
            channel("T3", furnace),
            channel("T4", scan -> 494),
            channel("T5", scan -> furnace.applyAsDouble(scan) + 10 * random.nextGaussian()));
    assertThat(
            new ChannelWatch(oven.plan())
                .after(new Recording(channel("t", scan -> 60.0 * scan).values(), channels)))
        .satisfiesExactly(
            warning -> assertThat(warning).isEqualTo("T4 (channel 104) is stuck at 494.0 °C."),
            warning -> assertThat(warning).startsWith("T5 (channel 105) is noisy"));
  }

  private static Channel channel(String name, IntToDoubleFunction celsius) {
    return new Channel(
        name, Unit.CELSIUS, Series.of(IntStream.range(0, 20).mapToDouble(celsius).toArray()));
  }
}
