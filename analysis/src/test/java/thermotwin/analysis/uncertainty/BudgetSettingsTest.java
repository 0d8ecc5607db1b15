package thermotwin.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;

class BudgetSettingsTest {
  private static final Budget FIRST =
      Budget.of("first", Term.normal("a", "A", 3), Term.rectangular("b", "B", 4 * Math.sqrt(3)));
  private static final Budget SECOND = Budget.of("second", Term.normal("a", "A", 3));

  private static BudgetSettings settings(String yaml) {
    return YamlFile.parse("plan.yaml", yaml, BudgetSettings.class);
  }

  /**
   * García-López and Álvarez-Tey, Thermal Processing, March 2025: oven, autoclave, bath, freezer.
   */
  @ParameterizedTest
  @CsvSource({
    "0.1702, 0.8414, 0.9, 0.95, 0.4, 3.0426, 3.1, 0.511",
    "0.4125, 0.6998, 0.03, 0.53, 0.9, 2.6537, 2.7, 0.519",
    "0.9052, 0.3212, 0.5, 0.43, 1.9, 2.8804, 2.9, 0.481",
    "0.8611, 1.0631, 0.06, 0.69, 1.8, 3.4861, 3.5, 0.301"
  })
  void reproducesTheSurveyPaper(
      double overTime,
      double overSpace,
      double homogeneity,
      double loggerDrift,
      BigDecimal stability,
      double expanded,
      BigDecimal uniformity,
      double thermocoupleShare) {
    Term resolution = Term.rectangular("res", "", 0.1);
    Term time = Term.normal("s_n", "", overTime);
    List<Uncertainty> results =
        settings("round_up_to: 0.1")
            .evaluate(
                List.of(
                    Budget.of("stability", resolution, time),
                    Budget.of(
                        "uniformity",
                        Term.rectangular("tc_cal", "", 1.5).inGroup("thermocouple"),
                        Term.rectangular("tc_drift", "", 0.7).inGroup("thermocouple"),
                        Term.rectangular("tc_hom", "", homogeneity).inGroup("thermocouple"),
                        Term.expanded("log_cal", "", 0.6, 2),
                        Term.rectangular("log_drift", "", loggerDrift),
                        resolution,
                        time,
                        Term.normal("s_t", "", overSpace))));
    assertThat(results.get(0).reported()).isEqualTo(stability);
    assertThat(results.get(1).expanded()).isCloseTo(expanded, within(1e-4));
    assertThat(results.get(1).reported()).isEqualTo(uniformity);
    assertThat(results.get(1).groups().get(0).share()).isCloseTo(thermocoupleShare, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | 5 | 3",
        "drop: [a] | 4 | 0",
        "change: {a: {standard: 0}} | 4 | 0",
        "change: {b: {distribution: triangular}} | 4.1231056 | 3",
        "change: {b: {expanded: 6, k: 3, sensitivity: -2}} | 5 | 3",
        "add: {c: {standard: 12}} | 13 | 12.3693169",
        "in: {second: {add: {c: {observations: [10, 18]}}}} | 5 | 5",
        "in: {first: {drop: [a]}} | 4 | 3"
      })
  void aPlanEditsTerms(String yaml, double first, double second) {
    List<Uncertainty> results = settings(yaml).evaluate(List.of(FIRST, SECOND));
    assertThat(results.get(0).standard()).isCloseTo(first, within(1e-7));
    assertThat(results.get(1).standard()).isCloseTo(second, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drop: [bb] | did you mean 'b'? Valid: a, b",
        "change: {c: {standard: 1}} | unknown term 'c'",
        "add: {a: {standard: 1}} | exists already",
        "add: {c: {label: C}} | c needs standard",
        "add: {c: {value: 1, standard: 1}} | corrects no reading",
        "in: {frist: {drop: [a]}} | did you mean 'first'",
        "in: {second: {drop: [b]}} | budget.in.second.drop"
      })
  void slipsAreRefused(String yaml, String message) {
    assertThatThrownBy(() -> settings(yaml).evaluate(List.of(FIRST, SECOND)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** EA-4/02, table E.1. */
  @ParameterizedTest
  @CsvSource({"2,4.53", "5,2.65", "10,2.28", "20,2.13", "50,2.05", "1e9,2.00"})
  void studentFactors(double dof, double k) {
    Budget budget = Budget.of("b", Term.normal("a", "A", 0.3).withDof(dof));
    assertThat(settings("coverage: 0.9545").evaluate(budget).k()).isCloseTo(k, within(0.005));
  }

  /** EA-4/02: 1.65 in example S9, and 1.83 for the half-widths 50 and 25 of example S10. */
  @ParameterizedTest
  @CsvSource({"5, 1.645, RECTANGLE", "25, 1.834, TRAPEZOID"})
  void dominantRectangles(double second, double k, Coverage.Basis basis) {
    Budget budget =
        Budget.of("b", Term.rectangular("a", "", 50), Term.rectangular("b", "", second));
    Coverage coverage = settings("k_from: dominant").evaluate(budget).coverage();
    assertThat(coverage.k()).isCloseTo(k, within(0.001));
    assertThat(coverage.basis()).isEqualTo(basis);
    assertThat(settings("k_from: monte-carlo").evaluate(budget).k()).isCloseTo(k, within(0.01));
  }

  @Test
  void withoutADominantTermStudentApplies() {
    assertThat(settings("k_from: dominant").evaluate(FIRST).k()).isCloseTo(1.96, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | 1.24 | 1.2",
        "{} | 0.0996 | 0.10",
        "{} | 2 | 2.0",
        "{} | 347 | 350",
        "cmc: 1.24 | 0.5 | 1.3",
        "cmc: 1.21 | 1.24 | 1.3",
        "round_up_to: 0.1 | 0.30000000000000004 | 0.3",
        "round_up_to: 0.1 | 0.3001 | 0.4",
        "{round_up_to: 0.5, cmc: 1.1} | 0.2 | 1.5"
      })
  void reportedUncertainty(String yaml, double expanded, String reported) {
    Uncertainty result =
        settings(yaml).evaluate(Budget.of("b", Term.expanded("a", "", expanded, 2)));
    assertThat(result.reported().toPlainString()).isEqualTo(reported);
  }
}
