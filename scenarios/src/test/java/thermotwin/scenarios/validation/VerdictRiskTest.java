package thermotwin.scenarios.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Reports;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.ValidationSummary;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.validation.VerdictRisk.Safety;
import thermotwin.scenarios.validation.Verdicts.Counts;
import thermotwin.scenarios.validation.internal.RiskWords;

class VerdictRiskTest {
  private static final Counts NONE = new Counts(0, 0, 0, 0);
  private static final Counts ALL_PASS = new Counts(100, 0, 0, 0);

  // With none of n passed the interval ends at 1 − 0.025^(1/n), which is under 5 % from n = 72.
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, CONSERVATIVE, UNDECIDED, CAUTION, Verdict undecided, no world was nonconforming",
    "0, 71, 0, CONSERVATIVE, UNDECIDED, CAUTION, Verdict undecided, too few to tell",
    "0, 72, 0, CONSERVATIVE, SAFE, GOOD, Conservative, The verdict is safe",
    "0, 72, 50, ADEQUATE, UNDECIDED, CAUTION, Verdict undecided, 50 trials could not be judged",
    "0, 72, 0, UNDERSTATED, SAFE, BAD, Understated, The verdict is safe",
    "35, 2, 0, CONSERVATIVE, UNSAFE, BAD, Verdict unsafe, Uncertainty: conservative",
    "35, 2, 0, TOO_FEW_TRIALS, UNSAFE, BAD, Verdict unsafe, 35 of 37 nonconforming",
    "35, 2, 0, UNDERSTATED, UNSAFE, BAD, Understated, The verdict is unsafe"
  })
  void theBannerIsTheWorseOfBothAnswers(
      int passed,
      int failed,
      int unjudged,
      Conclusion uncertainty,
      Safety safety,
      Tone tone,
      String heading,
      String words) {
    Verdicts verdicts =
        verdicts(ALL_PASS, new Counts(passed, failed, 0, 0), new Counts(0, 0, unjudged, 0));
    Document.Banner banner = banner(verdicts, uncertainty);

    assertThat(VerdictRisk.of(verdicts).conclusion()).isEqualTo(safety);
    assertThat(banner.tone()).isEqualTo(tone);
    assertThat(banner.verdict()).isEqualTo(heading);
    assertThat(banner.reason()).contains(words, "Coverage.", "not yet shown to converge");
  }

  @Property(tries = 200, seed = "1")
  void withNoneMissedItIsSafeJustWhenTheClosedFormAllows(
      @ForAll @IntRange(max = 400) int worlds, @ForAll @IntRange(min = 1, max = 99) int percent) {
    VerdictRisk risk =
        VerdictRisk.of(
            verdicts(ALL_PASS, new Counts(0, worlds, 0, 0), NONE),
            percent / 100.0,
            new TreeMap<>());
    double high = 1 - Math.pow(0.025, 1.0 / worlds);

    assertThat(risk.missedHigh()).isCloseTo(high, within(1e-6));
    assertThat(risk.conclusion())
        .isEqualTo(high <= percent / 100.0 ? Safety.SAFE : Safety.UNDECIDED);
  }

  @Test
  void aSurveyThatPassesNothingIsNotGreen() {
    Counts incomplete = new Counts(0, 0, 100, 0);
    Document.Banner banner = banner(verdicts(incomplete, incomplete, NONE), Conclusion.ADEQUATE);

    assertThat(banner.tone()).isEqualTo(Tone.CAUTION);
    assertThat(banner.reason()).contains("Only 0 of 100 conforming worlds passed");
  }

  @Test
  void withoutATruthOnlyAPlanThatGivesNoVerdictIsGreen() {
    assertThat(banner(verdicts(NONE, NONE, new Counts(0, 0, 0, 100)), Conclusion.ADEQUATE).tone())
        .isEqualTo(Tone.GOOD);
    assertThat(banner(verdicts(NONE, NONE, ALL_PASS), Conclusion.ADEQUATE).tone())
        .isEqualTo(Tone.CAUTION);
  }

  @Test
  void theFreezerIsRedAndTheGuardBandNamedIsTheLeastThatIsSafe(@TempDir Path folder) {
    Scenario freezer = Scenario.load("freezer-ams2750");
    Validation.Settings settings = Trials.plain(24).withMaxRisk(0.4);
    ValidationResult result = Trials.run(freezer, settings, folder);

    assertThat(result.verdictRisk().missed()).isGreaterThan(0.5);
    assertThat(result.report().banner().tone()).isEqualTo(Tone.BAD);
    assertThat(ValidationSummary.of(result).banner()).isEqualTo(result.report().banner());

    double named = Objects.requireNonNull(result.verdictRisk().safeGuardBand());
    List<WhatIf> bands = WhatIf.parse("guard-band=" + (named - 0.25) + "," + named);
    assertThat(Trials.run(freezer, settings.withWhatIfs(bands), folder).whatIf())
        .extracting(variant -> variant.verdictRisk().conclusion() == Safety.SAFE)
        .containsExactly(false, true);
  }

  @Test
  void aSmallerUComesWithItsAssumptionsAndAnIdleWhatIfSaysSo(@TempDir Path folder) {
    ValidationResult result =
        Trials.run(
            Trials.smallSurvey(
                "twin.scatter.gain_ppm=30; twin.scatter.offset_uv=3; plan.budget.add.margin.standard=2"),
            Trials.plain(90)
                .withWhatIfs(
                    List.of(
                        WhatIf.parse("guard-band=0").get(0), WhatIf.parse("hold-min=50").get(0))),
            folder);

    assertThat(result.reason()).contains("would cover 95 % in this twin", "before reducing U");
    assertThat(String.join(" ", result.assumptions()))
        .contains("gain_ppm 30")
        .doesNotContain("offset_uv");
    assertThat(result.whatIf()).extracting(Variant::changedNothing).containsExactly(true, false);
    for (String text :
        List.of(
            Reports.html(result.report()),
            String.join(" ", ValidationSummary.of(result).notes()))) {
      assertThat(text)
          .contains("gain_ppm 30", "no nonconforming world")
          .containsOnlyOnce("0 changed nothing");
    }
  }

  private static Document.Banner banner(Verdicts verdicts, Conclusion uncertainty) {
    return new RiskWords(verdicts, VerdictRisk.of(verdicts)).banner(uncertainty, "Coverage.");
  }

  private static Verdicts verdicts(Counts good, Counts bad, Counts unjudged) {
    int trials = good.total() + bad.total() + unjudged.total();
    Proportion accepts = new Proportion(bad.pass(), trials);
    return new Verdicts(
        accepts, new Proportion(good.fail(), trials), accepts, good, bad, unjudged, List.of());
  }
}
