package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.InstrumentException;

/** A new survey finds the logger as an earlier one left it. */
class LeftoversTest {
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";
  private static final String FILE = "unread-logger.txt";

  @TempDir Path earlier;
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void unreadSweepsAreSavedBeforeTheReset(String model) throws IOException {
    try (var lab = new Lab()) {
      String address = lab.logger(model).address();
      RecoveryTest.stopAtScan(Lab.request(earlier, address), 3);
      lab.rack.advance(504);

      StoredRun run = Lab.run(Lab.request(folder, address), Lab.until(30));

      // Sweeps 4 to 53 were unread; a Keithley still holds the four that were read as well.
      int lines = model.startsWith("fluke") ? 50 : model.startsWith("keysight") ? 150 : 162;
      List<String> records =
          Files.readAllLines(folder.resolve(FILE)).stream()
              .filter(line -> !line.startsWith("#"))
              .toList();
      assertThat(records).hasSize(lines).doesNotHaveDuplicates();
      assertThat(Lab.warnings(run)).hasSize(2).last().asString().contains(FILE);
      assertThat(run.recording().scans()).isEqualTo(4);
      assertThat(run.recording().gaps()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(FAMILIES)
  void aCompletedSurveyLeavesNothingToSave(String model) {
    try (var lab = new Lab()) {
      String address = lab.logger(model).address();
      Lab.run(Lab.request(earlier, address), Lab.until(30));

      assertThat(Lab.warnings(Lab.run(Lab.request(folder, address), Lab.until(30)))).isEmpty();
      assertThat(folder.resolve(FILE)).doesNotExist();
    }
  }

  @Test
  void aLoggerIsNotResetIfItsReadingsCannotBeSaved() throws IOException {
    try (var lab = new Lab()) {
      String address = lab.logger("keysight-34972a").address();
      RecoveryTest.stopAtScan(Lab.request(earlier, address), 3);
      lab.rack.advance(24);
      Path obstacle = Files.createDirectory(folder.resolve(FILE));

      assertThatThrownBy(() -> Lab.run(Lab.request(folder, address), Lab.until(30)))
          .isInstanceOf(InstrumentException.class)
          .hasMessageContaining("has not been reset");

      Files.delete(obstacle);
      Lab.run(Lab.request(folder, address), Lab.until(30));
      assertThat(folder.resolve(FILE)).content().startsWith("# 6 readings");
    }
  }
}
