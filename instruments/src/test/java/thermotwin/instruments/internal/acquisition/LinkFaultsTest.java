package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.instruments.store.StoredRun;

class LinkFaultsTest {
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void after200FaultsEveryScanIsStoredOnceAtItsTimeOrIsAGap(String model) {
    var cable = new BadCable(1, 0.08);
    try (var lab = new Lab()) {
      StoredRun run =
          Lab.run(
              Lab.request(folder, lab.logger(model).address() + "?timeout=1"),
              scan -> {
                cable.active = true;
                return cable.faults >= 200 ? Decision.STOP : Decision.CARRY_ON;
              },
              cable,
              Clock.systemUTC());
      lab.assertSound(run);
      double due = run.recording().durationS() / Lab.INTERVAL_S + 1;
      if (model.startsWith("keithley")) {
        assertThat(run.recording().gaps()).as("reads that remove nothing lose nothing").isEmpty();
      }
      assertThat(due - run.recording().scans()).as("scans lost").isLessThan(cable.faults);
    }
  }
}
