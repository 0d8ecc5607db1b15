package thermotwin.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static thermotwin.analysis.uncertainty.GuideExamplesTest.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.YamlFile;

class MonteCarloTest {
  /** The standard deviation and the 97.5 % quantile, from each distribution function. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distribution: normal, expanded: 2, k: 2 | 1 | 1.959964",
        "distribution: rectangular, half_width: 1 | 0.577350 | 0.95",
        "distribution: triangular, half_width: 1 | 0.408248 | 0.776393",
        "distribution: trapezoidal, half_width: 1, beta: 0.5 | 0.456435 | 0.806351",
        "distribution: arcsine, half_width: 1 | 0.707107 | 0.996917",
        "distribution: t, standard: 1, dof: 10 | 1.118034 | 2.228139"
      })
  void eachShapeHasItsQuantilesAloneAndWhenCorrelated(String input, double standard, double end) {
    for (String correlation : List.of("", "correlations: [[x, y, 0.6]]")) {
      String yaml = "model: x\ninputs: {x: {value: 5, %s}, y: {standard: 1}}\n%s";
      MonteCarlo drawn = evaluate(yaml.formatted(input, correlation), 400_000L).monteCarlo();
      assertThat(drawn.standard()).isCloseTo(standard, withinPercentage(0.7));
      assertThat(drawn.symmetric().high() - 5).isCloseTo(end, withinPercentage(1.3));
      assertThat(5 - drawn.symmetric().low()).isCloseTo(end, withinPercentage(1.3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "normal,normal,0.5",
    "rectangular,rectangular,0.8",
    "arcsine,normal,0.85",
    "rectangular,triangular,-0.7"
  })
  void correlationIsReachedWhateverTheShapes(String first, String second, double r) {
    BudgetResult result =
        evaluate(
            """
            model: a - b
            inputs: {a: {distribution: %s, standard: 1}, b: {distribution: %s, standard: 1}}
            correlations: [[a, b, %s]]
            """
                .formatted(first, second, r),
            400_000L);
    assertThat(result.gum().standard()).isCloseTo(Math.sqrt(2 - 2 * r), within(1e-12));
    assertThat(result.monteCarlo().standard())
        .isCloseTo(Math.sqrt(2 - 2 * r), withinPercentage(0.7));
  }

  @Test
  void fullyCorrelatedInputsCancel() {
    BudgetResult result =
        evaluate(
            """
            model: a + b - 2 * c
            inputs: {a: {half_width: 0.3}, b: {half_width: 0.3}, c: {half_width: 0.3}}
            correlations: [[a, b, 1], [a, c, 1], [b, c, 1]]
            """,
            20_000L);
    assertThat(result.gum().standard()).isZero();
    assertThat(result.monteCarlo().standard()).isLessThan(1e-12);
    assertThat(result.check().holds()).isTrue();
  }

  @Test
  void shortestIntervalOfASquareStartsAtZero() {
    BudgetResult result = evaluate("model: x^2\ninputs: {x: {standard: 1}}", 1_000_000L);
    // Chi-squared with one degree of freedom.
    assertThat(result.monteCarlo().shortest().low()).isCloseTo(0, within(1e-6));
    assertThat(result.monteCarlo().shortest().high()).isCloseTo(3.8415, within(0.04));
    assertThat(result.monteCarlo().symmetric().high()).isCloseTo(5.0239, within(0.06));
    assertThat(result.gum().standard()).isZero();
    assertThat(result.secondOrderStandard()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(result.check().holds()).isFalse();
  }

  @Test
  void clippedModelKeepsItsInterval() {
    MonteCarlo drawn =
        evaluate("model: max(x, 0)\ninputs: {x: {standard: 1}}", 400_000L).monteCarlo();
    assertThat(drawn.shortest().low()).isZero();
    assertThat(drawn.shortest().high()).isCloseTo(1.6449, within(0.02));
    assertThat(drawn.symmetric().high()).isCloseTo(1.96, within(0.025));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.6827, 0.99})
  void anyCoverageOfARectangle(double p) {
    MonteCarlo drawn =
        evaluate("coverage: " + p + "\ninputs: {x: {half_width: 1}}", 123_457L).monteCarlo();
    assertThat(drawn.symmetric().high()).isCloseTo(p, within(0.015));
    assertThat(drawn.shortest().halfWidth()).isCloseTo(p, within(0.015));
  }

  @Test
  void resultDependsOnTheSeedButNotOnTheThreads() throws Exception {
    String yaml = "digits: 1\ninputs: {a: {half_width: 1}, b: {observations: [1, 2, 4, 3, 2, 5]}}";
    List<MonteCarlo> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> evaluate(yaml, null).monteCarlo()).get());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
    BudgetFile file = YamlFile.parse("b", yaml, BudgetFile.class);
    assertThat(file.evaluate(null, 2).monteCarlo().value()).isNotEqualTo(results.get(0).value());
  }

  @Test
  void adaptiveRunDrawsMoreWhenTheDigitsNeedIt() {
    MonteCarlo easy = evaluate("inputs: {x: {standard: 1}}", null).monteCarlo();
    MonteCarlo hard = evaluate("inputs: {x: {standard: 5}}", null).monteCarlo();
    assertThat(hard.trials()).isGreaterThan(3 * easy.trials());
    assertThat(hard.stable()).isTrue();
    assertThat(hard.symmetric().high()).isCloseTo(9.79982, within(0.025));
    assertThat(evaluate("inputs: {x: {standard: 5}}", 30_000L).monteCarlo().stable()).isFalse();
  }

  @Test
  void exactInputsAreAllowed() {
    BudgetResult result = evaluate("inputs: {x: {value: 0.1, standard: 0}}", null);
    assertThat(result.gum().expanded()).isZero();
    assertThat(result.monteCarlo().symmetric()).isEqualTo(new MonteCarlo.Interval(0.1, 0.1));
    assertThat(result.check().holds()).isTrue();
  }

  @Test
  void leavingTheDomainIsRefused() {
    assertThatThrownBy(() -> evaluate("model: sqrt(x)\ninputs: {x: {value: 1, standard: 1}}", null))
        .hasMessageContaining("outside the model's domain");
  }
}
