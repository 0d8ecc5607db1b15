package thermotwin.analysis.method;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.thermometry.TemperatureUnit;

class FindingsTest {
  private static final Criterion BAND = Criterion.limit("band", "Within the band");
  private static final Criterion SENSORS = Criterion.of("sensors", "Enough sensors");

  private final Findings findings = new Findings(TemperatureUnit.C).require(BAND, SENSORS);

  @Test
  void aCheckThatNeverRanGivesNoPass() {
    findings.met(BAND, "All inside.");
    assertThat(findings.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(Account.of(findings).obstacle().orElseThrow().text())
        .isEqualTo("Not shown: Enough sensors.");
    findings.met(SENSORS, "Nine.");
    assertThat(findings.verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void soundEvidenceWithoutALimitIsNotAPass() {
    findings.notChecked(BAND, "No tolerance is given.");
    findings.met(SENSORS, "Nine.");
    assertThat(findings.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
  }

  @Test
  void aFindingOutweighsEvidenceAndOnlyTheEquipmentsFaultFails() {
    findings.met(BAND, "All inside.");
    findings.met(SENSORS, "Nine.");
    findings.add(FindingType.notMet("few", SENSORS, "Only {n}."), 8);
    assertThat(findings.verdict()).isEqualTo(Verdict.INCOMPLETE);
    findings.add(FindingType.fail("hot", BAND, "Too hot."));
    assertThat(findings.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(findings.requirements())
        .extracting(Requirement::state)
        .containsOnly(Requirement.State.NOT_MET);
  }

  @Test
  void onePartsEvidenceDoesNotAnswerForAnother() {
    findings.met(SENSORS, "Nine.");
    Findings first = findings.within(Message.of("Cycle {n}", 1)).require(BAND);
    Findings second = findings.within(Message.of("Cycle {n}", 2)).require(BAND);
    first.met(BAND, "All inside.");
    assertThat(first.verdict()).isEqualTo(Verdict.PASS);
    assertThat(second.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(findings.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(findings.requirements().get(0).evidence().text()).startsWith("Cycle 2: ");
  }
}
