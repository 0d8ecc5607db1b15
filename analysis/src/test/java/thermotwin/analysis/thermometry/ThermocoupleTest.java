package thermotwin.analysis.thermometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ThermocoupleTest {
  @ParameterizedTest
  @CsvFileSource(resources = "nist-175.csv")
  void matchesTheNistTablesBothWays(Thermocouple type, double celsius, double millivolts) {
    // Tabulated to 1 µV, so allow half of that.
    assertThat(type.millivoltsAt(celsius)).isCloseTo(millivolts, within(0.0005));
    assertThat(type.millivoltsAt(type.celsiusAt(millivolts))).isCloseTo(millivolts, within(0.0005));
  }

  @ParameterizedTest
  @EnumSource
  void inverseIsExactOverTheWholeRange(Thermocouple type) {
    double from = type == Thermocouple.B ? 22 : type.minCelsius();
    double worst = 0;
    for (double t = from; t <= type.maxCelsius(); t += 0.0731) {
      worst = Math.max(worst, Math.abs(type.celsiusAt(type.millivoltsAt(t)) - t));
    }
    // Near −270 °C the polynomial's own rounding error is worth 1e-7 K.
    assertThat(worst).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"B,630.615", "J,760", "K,0", "R,1064.18", "R,1664.5", "S,1064.18", "S,1664.5"})
  void inverseCrossesTheStepBetweenRanges(Thermocouple type, double joint) {
    for (double offset = -2e-7; offset <= 2e-7; offset += 1e-9) {
      assertThat(type.celsiusAt(type.millivoltsAt(joint) + offset)).isCloseTo(joint, within(1e-4));
    }
  }

  @Property(seed = "1", tries = 300)
  void slopeIsTheDerivative(
      @ForAll Thermocouple type, @ForAll @DoubleRange(min = 0.01, max = 0.99) double part) {
    double t = type.minCelsius() + part * (type.maxCelsius() - type.minCelsius()) + 0.0123;
    double difference = (type.millivoltsAt(t + 0.01) - type.millivoltsAt(t - 0.01)) / 0.02;
    assertThat(type.millivoltsPerKelvinAt(t)).isCloseTo(difference, within(1e-7));
  }

  @Test
  void junctionIsAddedAsVoltageNotAsTemperature() {
    // NIST: 20.644 mV at 500 °C and 1.000 mV at 25 °C. Adding temperatures would give 501.5 °C.
    assertThat(Thermocouple.K.celsiusAt(19.644, 25)).isCloseTo(500, within(0.03));
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsExtrapolated(Thermocouple type) {
    assertThat(type.millivoltsAt(type.maxCelsius() + 0.1)).isNaN();
    assertThat(type.millivoltsAt(type.minCelsius() - 0.1)).isNaN();
    assertThat(type.celsiusAt(type.millivoltsAt(type.maxCelsius()) + 0.001)).isNaN();
    assertThat(type.celsiusAt(-10)).isNaN();
    assertThat(type.celsiusAt(Double.NaN)).isNaN();
  }
}
