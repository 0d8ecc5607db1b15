package thermotwin.scenarios.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.uncertainty.DecisionRule;
import thermotwin.scenarios.plan.Scenario;

/** Logs made by script, each with one known event. The right results are model-labelled. */
class VerdictCasesTest {
  private static final Path CASES = Path.of("src/test/resources/verdicts");

  private static Plan plan(String name) {
    return Scenario.load(CASES.resolve(name).resolve("plan.yaml").toString()).plan();
  }

  private static Assessment assess(String name, Plan plan, String... logs) {
    List<Path> files = Stream.of(logs).map(CASES.resolve(name)::resolve).toList();
    return Methods.of(plan).assess(plan, LogFile.readAll(files, LogOptions.DEFAULT));
  }

  @ParameterizedTest
  @CsvSource({
    "overshoot-before-next-setpoint, FAIL, overshoot, approach hold unexplained approach hold",
    "step-below-band, INCOMPLETE, unexplained-departure, approach hold unexplained",
    "sag-out-of-band, FAIL, out-of-band, approach hold unexplained",
    "freezer-warms, INCOMPLETE, unexplained-departure, approach hold unexplained",
    "creep-over-top, INCOMPLETE, unexplained-departure, approach hold unexplained",
    "stuck-through-cooldown, INCOMPLETE, frozen-sensor, approach hold cool-down",
    "frozen-logger, INCOMPLETE, frozen-logger, approach hold",
    "duplicate-all, INCOMPLETE, copied-column, approach hold",
    "copied-column, INCOMPLETE, copied-column, approach hold",
    "drift-then-cool, INCOMPLETE, drift, approach hold cool-down",
    "drift3-under-cycling, INCOMPLETE, drift, approach hold",
    "drift-under-cycling, INCOMPLETE, drift, approach hold",
    "quantised-slow-drift, PASS, unconfirmed-rules, approach hold",
    "jitter-120s, PASS, unconfirmed-rules, approach hold",
    "dropout-last-scan, PASS, dropout, approach hold",
    "pull-one-by-one, PASS, unconfirmed-rules, approach hold withdrawal"
  })
  void eachGivesItsVerdictAndPhases(String name, Verdict verdict, String code, String phases) {
    Assessment result = assess(name, plan(name), "log.csv");
    assertThat(result.verdict()).as(result.reason()).isEqualTo(verdict);
    CustomerText.assertFit(result);
    assertThat(result.account().findings()).extracting(Finding::code).contains(code);
    assertThat(result.account().phases().stream().map(Phase::kind).collect(Collectors.joining(" ")))
        .isEqualTo(phases);
  }

  @Test
  void anOvershootIsGivenAtItsPlateauAndNotOnTheRampThatFollows() {
    String name = "overshoot-before-next-setpoint";
    UniformityPoint point = (UniformityPoint) assess(name, plan(name), "log.csv").points().get(0);
    assertThat(point.furthest()).isBetween(359.5, 362.0);
    assertThat(point.conformity()).isLessThan(0.01);
  }

  @Test
  void aHoldTakesInNoScanOfTheRampAfterIt() {
    Plan guarded =
        Records.with(
            plan("hold-tail"),
            "decision",
            YamlFile.parse("decision", "rule: guard-band", DecisionRule.class));
    Assessment result = assess("hold-tail", guarded, "logger.csv", "recorder.csv");
    UniformityPoint hottest = (UniformityPoint) result.points().get(2);
    assertThat(hottest.min()).isCloseTo(1092.2, within(0.1));
    assertThat(hottest.stability()).isCloseTo(2.2, within(0.1));
    assertThat(result.verdict()).as(result.reason()).isEqualTo(Verdict.PASS);
  }
}
