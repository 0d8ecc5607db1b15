package thermotwin.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.YamlFile;

/**
 * The worked examples of JCGM 100 and 101. Figures with more digits than the guides print were
 * recomputed with GTC or from the exact distribution function.
 */
class GuideExamplesTest {
  static BudgetResult evaluate(String yaml, Long trials) {
    return YamlFile.parse("budget.yaml", yaml, BudgetFile.class).evaluate(trials, 1);
  }

  static Uncertainty gum(String yaml) {
    return evaluate(yaml, 1000L).gum();
  }

  @Test
  void endGaugeH1() {
    BudgetResult result =
        evaluate(
            """
            model: l_s + d0 + d1 + d2 - l_s * (d_alpha * (theta_bar + Delta) + alpha_s * d_theta)
            coverage: 0.99
            inputs:
              l_s: {value: 50000623, standard: 25, dof: 18}
              d0: {value: 215, standard: 5.8, dof: 24}
              d1: {standard: 3.9, dof: 5}
              d2: {standard: 6.7, dof: 8}
              alpha_s: {value: 1.15e-5, half_width: 2e-6}
              theta_bar: {value: -0.1, standard: 0.2}
              Delta: {distribution: arcsine, half_width: 0.5}
              d_alpha: {half_width: 1e-6, dof: 50}
              d_theta: {half_width: 0.05, dof: 2}
            """,
            200_000L);
    Uncertainty gum = result.gum();
    assertThat(gum.value()).isEqualTo(50000838);
    assertThat(gum.standard()).isCloseTo(31.663879, within(1e-6));
    assertThat(gum.dof()).isCloseTo(16.751856, within(1e-6));
    assertThat(gum.k()).isCloseTo(2.9207816, within(1e-7));
    assertThat(gum.expanded()).isCloseTo(92.483276, within(1e-6));
    assertThat(gum.terms().stream().mapToDouble(Term::contribution).toArray())
        .containsExactly(
            new double[] {25, 5.8, 3.9, 6.7, 0, 0, 0, 2.8867873, 16.599027}, within(1e-6));
    assertThat(result.secondOrderStandard()).isCloseTo(33.806545, within(1e-5));
    assertThat(result.monteCarlo().standard()).isCloseTo(33.81, within(0.3));
  }

  private static final String IMPEDANCE =
      """
      inputs:
        V: {observations: [5.007, 4.994, 5.005, 4.990, 4.999]}
        I: {observations: [0.019663, 0.019639, 0.019640, 0.019685, 0.019678]}
        phi: {observations: [1.0456, 1.0438, 1.0468, 1.0428, 1.0433]}
      """;
  private static final Map<String, String> OUTPUTS =
      Map.of("R", "V / I * cos(phi)", "X", "V / I * sin(phi)", "Z", "V / I");

  private static Uncertainty impedance(String model) {
    return gum(IMPEDANCE + "simultaneous: [V, I, phi]\nmodel: " + model);
  }

  @ParameterizedTest
  @CsvSource({
    "R, 127.7321699, 0.071071407, 0.19454445, X, -0.58842978",
    "X, 219.8465119, 0.29558168, 0.20090931, Z, 0.99251165",
    "Z, 254.2597019, 0.23633613, 0.20407643, R, -0.48525922"
  })
  void resistanceAndReactanceH2(
      String name, double value, double standard, double uncorrelated, String other, double r) {
    String model = OUTPUTS.get(name);
    Uncertainty gum = impedance(model);
    assertThat(gum.value()).isCloseTo(value, within(1e-7));
    assertThat(gum.standard()).isCloseTo(standard, within(1e-8));
    assertThat(gum.dof()).isCloseTo(4, within(1e-9));
    assertThat(gum(IMPEDANCE + "model: " + model).standard()).isCloseTo(uncorrelated, within(1e-8));
    // u²(a + b) = u²(a) + u²(b) + 2·r·u(a)·u(b) gives the correlation of two results.
    double a = gum.standard();
    double b = impedance(OUTPUTS.get(other)).standard();
    double both = impedance(model + " + " + OUTPUTS.get(other)).standard();
    assertThat((both * both - a * a - b * b) / (2 * a * b)).isCloseTo(r, within(1e-8));
  }

  @Test
  void resistanceH2FromRoundedFigures() {
    Uncertainty gum =
        gum(
            """
            model: V / I * cos(phi)
            inputs:
              V: {value: 4.999, standard: 0.0032}
              I: {value: 0.019661, standard: 9.5e-6}
              phi: {value: 1.04446, standard: 0.00075}
            correlations: [[V, I, -0.36], [V, phi, 0.86], [I, phi, -0.65]]
            """);
    assertThat(gum.standard()).isCloseTo(0.069978728, within(1e-9));
  }

  @Test
  void thermometerCalibrationH3() {
    Uncertainty gum =
        gum(
            """
            model: y1 + y2 * (30 - 20)
            lines:
              - intercept: y1
                slope: y2
                origin: 20
                x: [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511]
                y: [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
            """);
    assertThat(gum.terms().get(0).value()).isCloseTo(-0.17120379, within(1e-8));
    assertThat(gum.terms().get(0).standard()).isCloseTo(0.0028775978, within(1e-10));
    assertThat(gum.terms().get(1).value()).isCloseTo(0.0021826977, within(1e-10));
    assertThat(gum.terms().get(1).standard()).isCloseTo(0.00066793877, within(1e-11));
    assertThat(gum.value()).isCloseTo(-0.14937681, within(1e-8));
    assertThat(gum.standard()).isCloseTo(0.0041385958, within(1e-10));
    assertThat(gum.dof()).isCloseTo(9, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "normal, 1, 2, 3.919928, 3.919928, 0.008, 0.03, 0.05, true",
    "rectangular, 1, 2, 3.919928, 3.8794067, 0.008, 0.03, 0.05,",
    "rectangular, 10, 10.148892, 19.891462, 17.015814, 0.03, 0.05, 0.5, false"
  })
  void additiveModels92(
      String shape,
      double last,
      double standard,
      double expanded,
      double exact,
      double standardSlack,
      double endSlack,
      double tolerance,
      Boolean holds) {
    BudgetResult result =
        evaluate(
            """
            inputs:
              X1: {distribution: %1$s, standard: 1}
              X2: {distribution: %1$s, standard: 1}
              X3: {distribution: %1$s, standard: 1}
              X4: {distribution: %1$s, standard: %2$s}
            """
                .formatted(shape, last),
            1_000_000L);
    assertThat(result.gum().standard()).isCloseTo(standard, within(1e-6));
    assertThat(result.gum().expanded()).isCloseTo(expanded, within(1e-6));
    assertThat(result.monteCarlo().standard()).isCloseTo(standard, within(standardSlack));
    assertThat(result.monteCarlo().symmetric().low()).isCloseTo(-exact, within(endSlack));
    assertThat(result.monteCarlo().symmetric().high()).isCloseTo(exact, within(endSlack));
    assertThat(result.check().tolerance()).isEqualTo(tolerance);
    // The second case is so near its tolerance that the guide's own runs disagree.
    if (holds != null) {
      assertThat(result.check().holds()).isEqualTo(holds);
    }
  }

  @Test
  void massCalibration93() {
    BudgetResult result =
        evaluate(
            """
            model: (m_Rc + dm_Rc) * (1 + (rho_a - 1.2) * (1 / rho_W - 1 / rho_R)) - 100000
            digits: 1
            inputs:
              m_Rc: {value: 100000, standard: 0.05}
              dm_Rc: {value: 1.234, standard: 0.02}
              rho_a: {value: 1.2, half_width: 0.1}
              rho_W: {value: 8000, half_width: 1000}
              rho_R: {value: 8000, half_width: 50}
            """,
            1_000_000L);
    assertThat(result.gum().value()).isCloseTo(1.234, within(1e-9));
    assertThat(result.gum().standard()).isCloseTo(0.053851648, within(1e-9));
    assertThat(result.secondOrderStandard()).isCloseTo(0.074963474, within(1e-9));
    MonteCarlo drawn = result.monteCarlo();
    assertThat(drawn.value()).isCloseTo(1.23398, within(0.0004));
    assertThat(drawn.standard()).isCloseTo(0.075446, within(0.0003));
    assertThat(drawn.symmetric().low()).isCloseTo(1.0845, within(0.0012));
    assertThat(drawn.symmetric().high()).isCloseTo(1.3835, within(0.0012));
    assertThat(drawn.shortest().low()).isCloseTo(1.0848, within(0.006));
    assertThat(drawn.shortest().high()).isCloseTo(1.3837, within(0.006));
    assertThat(result.check().tolerance()).isEqualTo(0.005);
    assertThat(result.check().message()).contains("does not hold", "too narrow");
  }
}
