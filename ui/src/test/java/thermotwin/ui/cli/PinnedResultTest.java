package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Result;

/** A result is judged by what it was made with, whatever the product bundles later. */
class PinnedResultTest {
  private static final String LOG = "../docs/examples/ams2750/pass.csv";
  private static final String RULES = "thermotwin/analysis/rules/ams2750.yaml";

  @TempDir static Path folder;
  private static Path ofLog;
  private static JsonNode first;

  @BeforeAll
  static void analyse() throws IOException {
    Path log = Files.copy(Path.of(LOG), folder.resolve("gone.csv"));
    ofLog = folder.resolve("of-log");
    first =
        Cli.run("analyze", log, "--setpoint", 495, "--class", 2, "--out", ofLog, "--json").json();
    Files.delete(log);
  }

  @Test
  void aChangedLimitLeavesStoredResultsAlone() throws Exception {
    Path run = folder.resolve("run");
    JsonNode surveyed = Cli.run("survey", "bath-ams2750", "--twin", "--out", run, "--json").json();
    Path old = Files.createDirectory(folder.resolve("format-1"));
    Files.copy(Path.of("../scenarios/src/test/resources/formats/1/run.db"), old.resolve("run.db"));
    JsonNode ofOld = Cli.run("analyze", old, "--out", folder.resolve("old"), "--json").json();

    // The next release, in which a hold must last ten hours.
    Path release = folder.resolve("release");
    String rules = Methods.ruleFile(MethodName.AMS2750).orElseThrow();
    Files.createDirectories(release.resolve(RULES).getParent());
    Files.writeString(
        release.resolve(RULES), rules.replaceFirst("(?s)(\n  hold_min:.*?value: )30", "$1600"));
    Process next =
        Cli.process(
                release + File.pathSeparator + System.getProperty("java.class.path"),
                NextRelease.class,
                run,
                ofLog,
                old)
            .redirectErrorStream(true)
            .start();
    List<String> judged = next.inputReader().lines().filter(line -> line.startsWith("> ")).toList();

    assertThat(judged)
        .containsExactly(stated(surveyed), stated(first), stated(ofOld), "> INCOMPLETE afresh");
  }

  private static String stated(JsonNode result) {
    assertThat(result.get("verdict").asText()).isEqualTo("pass");
    return "> PASS " + result.get("document_id").asText();
  }

  public static final class NextRelease {
    private NextRelease() {}

    public static void main(String[] folders) {
      for (String stored : folders) {
        Result result = Analysis.ofResult(Path.of(stored), plan -> plan).result();
        System.out.println("> " + result.verdict() + " " + result.documentId());
      }
      Analysis kept = Analysis.ofResult(Path.of(folders[1]), plan -> plan);
      System.out.println(
          "> "
              + Analysis.ofLogs(kept.sources(), kept.readings(), kept.assessment().plan())
                  .result()
                  .verdict()
              + " afresh");
    }
  }

  @Test
  void anotherLimitIsAnotherDocumentThoughTheVerdictIsTheSame() {
    RuleFile own = YamlFile.parse("rules.yaml", "rules: {hold_min: {value: 29}}", RuleFile.class);
    Result result = Analysis.ofResult(ofLog, plan -> Records.with(plan, "rules", own)).result();

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.documentId()).isNotEqualTo(first.get("document_id").asText());
    assertThat(result.found()).extracting(Result.Found::code).contains("rules-differ");
  }

  @Test
  void anAlteredCopyIsRefused() throws IOException {
    Path result = folder.resolve("altered");
    Cli.run("analyze", LOG, "--setpoint", 495, "--class", 2, "--out", result);
    try (Stream<Path> files = Files.walk(result.resolve("raw"))) {
      Path copy = files.filter(file -> file.endsWith("pass.csv")).findFirst().orElseThrow();
      Files.writeString(copy, "\n", StandardOpenOption.APPEND);
    }
    assertThat(Cli.run("analyze", result, "--out", folder.resolve("no")).err())
        .contains("has been changed since");
  }
}
