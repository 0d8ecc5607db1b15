package thermotwin.scenarios.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.recording.Channel;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;
import thermotwin.scenarios.world.World;
import thermotwin.twin.Draw;

/** A trial, saved as a scenario and surveyed over sockets, gives the same readings and results. */
class SameAsSurveyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"oven-ams2750", "oven-sat", "oven-dkd"})
  void forABundledScenario(String name) throws IOException {
    assertSame(Scenario.load(name));
  }

  @Test
  void withSeveralSetPointsUpAndDown() throws IOException {
    assertSame(Trials.smallSurvey("plan.setpoints=[190, 230, 210]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fluke-2638a", "keithley-2700", "keithley-daq6510"})
  void onEveryLoggerWithScansBetweenTheSolversSteps(String model) throws IOException {
    assertSame(
        Trials.changed(
            "exact-budget",
            "plan.instruments.logger.model="
                + model
                + "; plan.setpoints=[200, 230]; plan.interval_s=22.5"
                + "; plan.instruments.logger.integration_plc=10"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eurotherm-2400", "eurotherm-3200", "fluke-7341"})
  void onEveryController(String model) throws IOException {
    assertSame(Trials.changed("exact-budget", "plan.instruments.controller.model=" + model));
  }

  @Test
  void forARadiationScale() throws IOException {
    assertSame(Trials.shortScale());
  }

  @Test
  void withTwoLoggersAndABrokenSensor() throws IOException {
    assertSame(
        Trials.smallSurvey(
            "plan.instruments.second={model: fluke-2638a, certificate: logger}; plan.channels[2].logger=second; plan.channels[8].logger=second"
                + "; twin.faults=[{kind: open-circuit, channel: 104, from_min: 20, until_min: 21.5}]"));
  }

  private void assertSame(Scenario scenario) throws IOException {
    int trial = 3;
    World world = Validation.of(scenario, Validation.Settings.of(1, 7)).world(trial);
    Rehearsal.Surveyed direct = new Rehearsal(scenario).survey(world);
    world.save(folder.resolve("scenario"));

    Analysis full =
        Survey.start(
                Scenario.load(folder.resolve("scenario").toString()),
                Connection.ToTwin.seeded(world.seed()),
                false,
                folder.resolve("run"),
                Observer.NONE)
            .await();

    // Only the times differ, in their last bit: a driver subtracts time stamps.
    assertThat(full.readings().timesS().toArray())
        .containsExactly(direct.readings().timesS().toArray(), within(1e-9));
    assertThat(full.readings().channels())
        .extracting(Channel::name, Channel::values)
        .containsExactlyInAnyOrderElementsOf(
            direct.readings().channels().stream()
                .map(channel -> Tuple.tuple(channel.name(), channel.values()))
                .toList());
    assertThat(full.assessment().verdict()).isEqualTo(direct.trial().verdict());
    assertThat(full.assessment().points())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(direct.assessment().points());
    assertThat(direct.trial().gaveEveryResult()).isTrue();
    assertThat(new Rehearsal(scenario).trial(Draw.of(7, trial))).isEqualTo(direct.trial());
  }
}
