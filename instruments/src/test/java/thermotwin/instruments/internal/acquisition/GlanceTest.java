package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.instruments.store.StoredRun;

class GlanceTest {
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void anIdleLoggerIsSweptOnceAndLeftIdle(String model) {
    try (var lab = new Lab()) {
      Request request =
          Lab.request(
              folder, lab.logger(model).address(), Lab.thermocouples(Ramp.OPEN_CHANNEL, 102), 10);

      Glance glance = Glance.at(request.loggers().get(0));

      assertThat(glance.clock()).contains(Lab.CALENDAR);
      assertThat(glance.readings().get("T102")).isCloseTo(lab.world.celsius(102, 0), within(0.01));
      assertThat(glance.readings().get("T109")).isNaN();
      assertThat(Glance.at(request.loggers().get(0)).remarks()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aRunningScanGivesItsLatestAndLosesNothing(String model) {
    try (var lab = new Lab()) {
      String address = lab.logger(model).address();
      Request survey = Lab.request(folder, address);
      RecoveryTest.stopAtScan(survey, 3);
      lab.rack.advance(24);

      Glance glance =
          Glance.at(Lab.request(folder, address, Lab.thermocouples(102, 104), 10).loggers().get(0));
      StoredRun run = Lab.run(survey.withResume(true), Lab.until(100));

      assertThat(glance.readings()).containsOnlyKeys("T102");
      assertThat(glance.readings().get("T102")).isCloseTo(lab.world.celsius(102, 50), within(0.01));
      assertThat(run.recording().scans()).isEqualTo(11);
      assertThat(run.recording().gaps()).isEmpty();
    }
  }
}
