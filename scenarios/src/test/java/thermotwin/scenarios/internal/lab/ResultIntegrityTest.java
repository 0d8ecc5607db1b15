package thermotwin.scenarios.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static thermotwin.scenarios.internal.lab.IssuingTest.LOG;
import static thermotwin.scenarios.internal.lab.IssuingTest.PLAN;
import static thermotwin.scenarios.internal.lab.IssuingTest.analyse;
import static thermotwin.scenarios.internal.lab.IssuingTest.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;
import thermotwin.scenarios.internal.result.Manifest;
import thermotwin.scenarios.internal.result.Revisions;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Result;
import thermotwin.scenarios.survey.Survey;

/** What could pass for a result as it was written, and is not. */
class ResultIntegrityTest {
  @TempDir static Path result;
  @TempDir Path folder;

  @BeforeAll
  static void assess() {
    analyse(PLAN, result);
  }

  private Path issue(Path from) {
    return new Issuing(Optional.empty(), Clock.systemUTC())
        .issue(from, null, folder::resolve)
        .folder();
  }

  @Test
  void assessingAgainHidesNoEditOrDeletion() throws IOException {
    Path again = copy(result, folder.resolve("again"));
    Files.writeString(again.resolve("report.html"), "forged");
    Files.delete(again.resolve("report.pdf"));
    Analysis.ofResult(again, plan -> Records.with(plan, "tolerance", Tolerance.of(1))).write(again);

    assertThat(Verifier.verify(again, Optional.empty()).problems())
        .containsExactly(
            "revisions/1/report.html has been changed since it was written",
            "revisions/1/report.pdf has been deleted");
  }

  @Test
  void aFolderThatACrashLeftHalfReplacedIsMendedByAssessingAgain() throws IOException {
    Path again = copy(result, folder.resolve("again"));
    Analysis stricter =
        Analysis.ofResult(again, plan -> Records.with(plan, "tolerance", Tolerance.of(1)));
    stricter.write(again);
    for (String name : List.of(Manifest.NAME, Manifest.PDF)) {
      Files.write(again.resolve(name), Files.readAllBytes(result.resolve(name)));
    }
    stricter.write(again);

    assertThat(Revisions.earlier(again)).hasSize(1);
    assertThat(Verifier.verify(again, Optional.empty()).problems()).isEmpty();
  }

  @Test
  void anotherRunInPlaceOfAResultsOwnIsCaught() throws IOException {
    Path run = folder.resolve("run");
    Path other = folder.resolve("other");
    Scenario sat = Scenario.load("oven-sat");
    Survey.run(sat, Connection.ToTwin.seeded(1), run);
    Survey.start(sat, Connection.ToTwin.seeded(2), false, other, Observer.NONE).await();
    Files.write(run.resolve("run.db"), Files.readAllBytes(other.resolve("run.db")));

    assertThat(Verifier.verify(run, Optional.empty()).problems())
        .containsExactly("the data are not those that the report was made from");
  }

  @Test
  void whatAProgramChangesInAnAssessmentReachesItsResult() {
    Analysis stored = Analysis.ofResult(result, plan -> plan);
    List<Block.Finding> own = List.of(new Block.Finding(Block.Severity.WARNING, "own", "Mine."));
    Assessment changed = Records.with(stored.assessment(), "findings", own);
    Result made = new Analysis(changed, stored.provenance(), stored.readings(), List.of()).result();

    assertThat(made.findings()).isEqualTo(own);
    assertThat(Records.with(made, "method", MethodName.DKD_R_5_7).methodId())
        .isEqualTo("dkd-r-5-7");
  }

  @Test
  void noSurveyStartsInAnIssuedFolder() {
    Path issued = issue(result);
    assertThatThrownBy(
            () -> Survey.run(Scenario.load("oven-sat"), Connection.ToTwin.seeded(1), issued))
        .hasMessageContaining("never changes");
    assertThat(issued.resolve("run.db")).doesNotExist();
  }

  @Test
  void logsWhoseNamesAreExchangedGiveAnotherDocument() throws IOException {
    Plan plan = YamlFile.parse("plan", PLAN, Plan.class);
    Set<String> ids = new HashSet<>();
    for (List<String> names : List.of(List.of("A.csv", "B.csv"), List.of("B.csv", "A.csv"))) {
      List<Path> logs = names.stream().map(folder::resolve).toList();
      for (int i = 0; i < logs.size(); i++) {
        StringBuilder log = new StringBuilder("Time,Temperature (°C)\n");
        for (int minute = 10; minute < 60; minute++) {
          log.append("2026-01-01 10:" + minute + ":00," + (494 + i) + "." + minute % 3 + "\n");
        }
        Files.writeString(logs.get(i), log);
      }
      ids.add(
          Analysis.ofLogs(logs, LogFile.readAll(logs, LogOptions.DEFAULT), plan)
              .result()
              .documentId());
    }
    assertThat(ids).hasSize(2);
  }

  @Test
  void simulatedReadingsKeepTheirStampFromResultToResult() throws IOException {
    Path log = folder.resolve("run/readings.csv");
    Files.createDirectories(log.getParent());
    Files.copy(Path.of("src/test/resources/formats/1/run.db"), log.resolveSibling("run.db"));
    Files.copy(LOG, log);
    Plan plan = YamlFile.parse("plan", PLAN, Plan.class);
    Path made = folder.resolve("made");
    Recording readings = LogFile.readAll(List.of(log), LogOptions.DEFAULT);
    Analysis.ofLogs(List.of(log), readings, plan).write(made);
    Path copy = made.resolve(Manifest.in(made).orElseThrow().logs().get(0));
    assertThat(Analysis.ofLogs(List.of(copy), readings, plan).result().simulated()).isTrue();

    Path manifest = made.resolve(Manifest.NAME);
    Files.writeString(
        manifest, Files.readString(manifest).replace("simulated: true", "simulated: false"));
    assertThatThrownBy(() -> issue(made)).hasMessageContaining("its report is not the one");
  }
}
