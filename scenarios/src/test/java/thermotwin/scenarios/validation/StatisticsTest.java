package thermotwin.scenarios.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  /** From SciPy's binomtest(k, n).proportion_ci(method="exact"). */
  @ParameterizedTest
  @CsvSource({
    "0, 10, 0, 0.308497",
    "10, 10, 0.691503, 1",
    "95, 100, 0.887165, 0.983568",
    "3, 20, 0.032071, 0.378927"
  })
  void intervalsAreClopperPearsons(int count, int of, double low, double high) {
    assertThat(new Proportion(count, of).low()).isCloseTo(low, within(1e-6));
    assertThat(new Proportion(count, of).high()).isCloseTo(high, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 5, TOO_FEW_TRIALS",
    "20, 20, 20, TOO_FEW_TRIALS",
    "10, 20, 20, UNDERSTATED",
    "95, 100, 100, TOO_FEW_TRIALS",
    "100, 100, 100, CONSERVATIVE",
    "955, 1000, 1000, ADEQUATE",
    "955, 1000, 1200, TOO_FEW_TRIALS",
    "990, 1000, 1000, CONSERVATIVE",
    "920, 1000, 1000, UNDERSTATED",
    "9490, 10000, 10000, ADEQUATE",
    "9350, 10000, 10000, UNDERSTATED"
  })
  void theConclusionWaitsForTheEvidence(int covered, int results, int trials, Conclusion expected) {
    assertThat(Conclusion.of(new Proportion(covered, results), 0.9545, trials)).isEqualTo(expected);
  }

  @Property(tries = 100, seed = "8")
  void aQuantileIsWithinATenthOfAPercentOfTheSortedValue(
      @ForAll @Size(min = 1, max = 200)
          List<@DoubleRange(min = 0, max = 1000) @Scale(4) Double> values) {
    Magnitudes magnitudes = new Magnitudes();
    values.forEach(magnitudes::add);

    double exact = values.stream().sorted().toList().get((95 * values.size() + 99) / 100 - 1);
    assertThat(magnitudes.quantile(0.95)).isBetween(exact - 1e-9, exact * 1.00101 + 1e-6);
  }

  @Test
  void theEtaForgetsASlowStart() {
    AtomicLong nowNs = new AtomicLong();
    Eta eta = new Eta(10_000, nowNs::get);
    double remainingS = 0;
    for (int done = 1; done <= 2000; done++) {
      nowNs.addAndGet(done <= 100 ? 100_000_000 : 10_000_000);
      remainingS = eta.after(1);
    }
    assertThat(remainingS).isCloseTo(80, within(1e-6));
  }
}
