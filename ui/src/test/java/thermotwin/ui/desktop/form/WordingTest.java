package thermotwin.ui.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftValue;

class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      The plan has no `equipment.work_zone`, so | The plan has no “Equipment › Work zone”, so
      `instruments.logger` has no certificate | “Instruments › logger” has no certificate
      give `instruments.controller.resolution`. | give “Instruments › controller › Resolution”.
      tc_cal = 1.5 K. Give `budget.change.tc_cal`. | tc_cal = 1.5 K. Give “Uncertainty budget › Terms to change › tc_cal”.
      Give `empty_reference` under `dkd.given`. | Give “Empty reference” under “DKD-R 5-7 › Given”.
      `certificates.S/N 4.7.due` | “Certificates › S/N 4.7 › Valid until”
      `channels[2].certificate` | “Channels › row 3 › Certificate”
      or say `corrected: true` if | or say “Corrected: Yes” if
      give `date` in the plan | give “Date of the work” in the plan
      give `--date-order dmy` or `--date-order mdy` | give “day first” or “month first”
      """)
  void keysAndOptionsBecomeCaptions(String template, String shown) {
    assertThat(Message.of(template).text(FormWords.PLAN)).isEqualTo(shown);
  }

  @Test
  void theUsersTextStaysAndAdviceAboutAnOptionWithNoControlGoes() {
    InputError error =
        InputError.of("x", "no column {name}", "`hold_min` --unit budget.change")
            .advising("give `--setpoint`");

    assertThat(error.text(FormWords.PLAN)).isEqualTo("no column `hold_min` --unit budget.change");
  }

  @Test
  void anErrorInTheSecondCertificateNamesAndMarksThatOne() {
    DraftGroup plan =
        Draft.of(
            YamlFile.parse("plan", "certificates: {reel: {k: 2.1}, reel 2.b: {k: 3}}", Plan.class));
    DraftGroup second = (DraftGroup) plan.list("certificates").named("reel 2.b");

    Draft marked =
        plan.refuse(InputError.ofKey("certificates.reel 2.b.due", "x", "is before `date`"));

    assertThat(marked).isSameAs(second.get("due"));
    assertThat(FormWords.problemWithEntry(marked))
        .isEqualTo("reel 2.b: Valid until is before “Calibrated on”");
  }

  @Test
  void aCaptionHasTheUnitThatItsKeyDeclares() {
    DraftGroup plan = Draft.of(Records.defaults(Plan.class));

    assertThat(
            Stream.of(
                "tolerance",
                "iec60068.min_heating_rate",
                "equipment.work_zone.size_m",
                "interval_s"))
        .map(key -> Captions.withUnit(plan.get(key), TemperatureUnit.F).replaceFirst(".* ", ""))
        .containsExactly("(°F)", "(°F/min)", "(m)", "(s)");
  }

  @Test
  void everyCaptionBelongsToAKeyOrAChoice() {
    Set<String> known = new HashSet<>();
    for (Draft place : FormWords.PLACES) {
      String group =
          place.path().replace("[-1]", "").replaceFirst("^(.*?)(\\w*)\\.?\\b\\w+$", "$2");
      for (String prefix : List.of("", "unit.", "help.")) {
        known.addAll(List.of(prefix + place.key(), prefix + group + "." + place.key()));
      }
      List<String> choices =
          place instanceof DraftValue value
              ? value.choices()
              : place instanceof DraftGroup kinds ? kinds.kinds() : List.of();
      choices.forEach(
          choice ->
              known.addAll(List.of("choice." + choice, "choice." + place.key() + "." + choice)));
    }
    assertThat(Captions.WORDS.stringPropertyNames())
        .filteredOn(key -> !known.contains(key))
        .isEmpty();
  }
}
