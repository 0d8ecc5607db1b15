package thermotwin.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.uncertainty.GuideExamplesTest.evaluate;
import static thermotwin.analysis.uncertainty.GuideExamplesTest.gum;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;

class BudgetFileTest {
  private static String model(String formula) {
    return "model: \"" + formula + "\"\ninputs: {x: {value: 3, standard: 1e-4}}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x + x | 6 | 2",
        "x - x | 0 | 0",
        "-x^2 | -9 | -6",
        "(-x)**3 | -27 | -27",
        "2^x^0 | 2 | 0",
        "2^-x | 0.125 | -0.0866433976",
        "12 / x / 2 | 2 | -0.6666666667",
        "10 − x − 1 | 6 | -1",
        "(x - 3)^1 | 0 | 1",
        "x^(1/2) * sqrt(x) | 3 | 1",
        "exp(ln(x)) + log10(1e2) | 5 | 1",
        "sin(pi * x / 6) | 1 | 0",
        "atan2(x, 3) | 0.7853981634 | 0.1666666667",
        "max(1, abs(-x), 2) | 3 | 1"
      })
  void formulasHaveTheirValueAndSlope(String formula, double value, double slope) {
    BudgetResult result = evaluate(model(formula), 1000L);
    assertThat(result.gum().value()).isCloseTo(value, within(1e-9));
    assertThat(result.gum().terms().get(0).sensitivity()).isCloseTo(slope, within(1e-9));
    assertThat(result.monteCarlo().value()).isCloseTo(value, within(1e-3));
    assertThat(result.monteCarlo().standard())
        .isCloseTo(1e-4 * Math.abs(slope), within(1e-5 * Math.abs(slope) + 1e-8));
  }

  @ParameterizedTest
  @CsvSource({"uniform, rectangular", "Gaussian, normal", "U-shaped, arcsine", "student-t, t"})
  void distributionsAnswerToTheirOtherUsualNames(String other, String name) {
    String budget = "inputs: {x: {standard: 1, dof: 5, distribution: %s}}";
    assertThat(evaluate(budget.replace("%s", other), 1000L).monteCarlo().standard())
        .isEqualTo(evaluate(budget.replace("%s", name), 1000L).monteCarlo().standard());
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsParsedOrRefusedWithItsPlace(
      @ForAll
          @StringLength(max = 12)
          @Chars({'x', '1', '.', 'e', '(', ')', '+', '-', '*', '^', ' ', ','})
          String text) {
    Model model;
    try {
      model = ModelParser.parse(text, List.of("x"));
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageStartingWith("model: at character ");
      return;
    }
    assertThat(model.uses(0)).isEqualTo(text.contains("x"));
    assertThat(model.differentiate(List.of(Term.normal("x", "x", 1)), 1, 0).getOrder()).isOne();
  }

  @Test
  void longFormulasWorkAndOversizedOnesAreRefused() {
    assertThat(gum(model("x" + "+x".repeat(4999))).value()).isEqualTo(15_000);
    assertThat(gum(model("(".repeat(100) + "x" + ")".repeat(100))).value()).isEqualTo(3);
    assertThatThrownBy(() -> gum(model("x" + "+x".repeat(5000)))).hasMessageContaining("limit of");
    for (String opening : List.of("(", "-", "sin(", "x^")) {
      assertThatThrownBy(() -> gum(model(opening.repeat(2000) + "x")))
          .hasMessageContaining("nested deeper");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inputs: {a: {standard: -1}} | standard must not be negative",
        "inputs: {a: {standard: .inf}} | must be a number",
        "inputs: {a: {value: .nan, standard: 1}} | must be a number",
        "inputs: {a: {standard: 1e200}} | too large",
        "inputs: {a: {value: 1}} | a needs standard",
        "inputs: {a: {expanded: 1}} | coverage factor",
        "inputs: {a: {standard: 1, half_width: 1}} | exclude each other",
        "inputs: {a: {distribution: normal, half_width: 1}} | does not fit",
        "inputs: {a: {distribution: t, standard: 1}} | needs dof",
        "inputs: {a: {standard: 1, dof: 0}} | dof must be positive",
        "inputs: {a: {observations: [1]}} | at least two",
        "inputs: {} | at least one",
        "{coverage: 95, inputs: {a: {standard: 1}}} | between 0 and 1",
        "{coverage: 0.95, k: 2, inputs: {a: {standard: 1}}} | either k",
        "{model: alpah, inputs: {alpha: {standard: 1}}} | did you mean 'alpha'",
        "{model: 1 / a, inputs: {a: {standard: 1}}} | no finite value",
        "{model: sqrt(a), inputs: {a: {standard: 1}}} | no finite sensitivity to a",
        "{correlations: [[a, b, 0.5]], inputs: {a: {standard: 1}}} | unknown input 'b'",
        "{correlations: [[a, b, 1.5]], inputs: {a: {standard: 1}}} | from -1 to 1"
      })
  void badInputIsRefusedWithItsLine(String yaml, String message) {
    assertThatThrownBy(() -> gum(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("budget.yaml, line 1", message);
  }

  @Test
  void impossibleCorrelationsAreRefused() {
    assertThatThrownBy(
            () ->
                gum(
                    """
                    inputs: {a: {standard: 1}, b: {standard: 1}, c: {standard: 1}}
                    correlations: [[a, b, 0.9], [b, c, 0.9], [a, c, -0.9]]
                    """))
        .hasMessageContainingAll("line 2", "impossible");
  }

  @Test
  void aForgottenInputIsPointedOut() {
    assertThat(evaluate("model: a\ninputs: {a: {standard: 1}, b: {standard: 1}}", 1000L).notes())
        .contains("The model does not use the input b.");
  }
}
