package thermotwin.twin.internal.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaterTest {
  // The verification values of IAPWS-IF97, tables 35 and 36.
  @ParameterizedTest
  @CsvSource({
    "300, 3.53658941",
    "500, 2638.89776",
    "600, 12344.3146",
    "372.755919, 100",
    "453.035632, 1000"
  })
  void saturationCurveMatchesThePublishedValues(double kelvin, double kpa) {
    assertThat(Water.saturationKpa(kelvin)).isCloseTo(kpa, withinPercentage(1e-5));
    assertThat(Water.saturationKelvin(kpa)).isCloseTo(kelvin, within(1e-5));
  }
}
