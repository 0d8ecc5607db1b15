package thermotwin.scenarios.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.plan.Scenario;

class RecorderLogTest {
  private static final Recording RUN =
      new Recording(
          Series.of(0, 60, 120, 180, 240, 300),
          List.of(),
          LocalDateTime.parse("2026-03-02T08:00"),
          List.of(),
          List.of());

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    file =
        Files.writeString(
            folder.resolve("recorder.csv"),
            """
        Time,Zone (°F),Load (°F)
        2026-03-02 08:01:10,212,50
        2026-03-02 08:01:40,230,50
        2026-03-02 08:02:10,248,50
        2026-03-02 08:02:40,266,50
        2026-03-02 08:03:10,284,50
        """);
  }

  private Series merged(String column, Double firstRowS) {
    return new RecorderLog(file, column, firstRowS, LogOptions.DEFAULT)
        .mergeInto(RUN, TemperatureUnit.C)
        .displayC()
        .map(Math::rint);
  }

  @Test
  void eachScanGetsTheNearestRowByTheClocksAndNoneFromFarAway() {
    assertThat(merged("Zone", null))
        .isEqualTo(Series.of(Double.NaN, 100, 120, 140, Double.NaN, Double.NaN));
    assertThat(merged("Zone", 180.0))
        .isEqualTo(Series.of(Double.NaN, Double.NaN, Double.NaN, 100, 120, 140));
  }

  @Test
  void anUnclearColumnOrAFileFromAnotherTimeIsRefused() {
    assertThatThrownBy(() -> merged(null, null))
        .hasMessageContainingAll("--controller-column", "Zone, Load");
    assertThatThrownBy(() -> merged("Zone", 3600.0))
        .hasMessageContaining("no reading during the run");
  }

  @Test
  void theReportSaysWhereTheDisplayCameFrom() {
    Path run = folder.resolve("run");
    Survey.start(
            Scenario.load("oven-ams2750"), Connection.ToTwin.seeded(1), false, run, Observer.NONE)
        .await();
    Analysis analysis =
        Analysis.ofRun(run, plan -> plan, new RecorderLog(file, "Load", null, LogOptions.DEFAULT));
    assertThat(analysis.provenance().events())
        .anyMatch(event -> event.text().contains("column 'Load' of recorder.csv"));
    assertThat(analysis.readings().channels().get(15).values().valid())
        .containsExactly(10.0, 10.0, 10.0);
  }
}
