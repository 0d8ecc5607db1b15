package thermotwin.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void aValueConvertedFromFahrenheitIsNotPrintedWithItsEndlessDigits() {
    assertThat(Numbers.plain((300 - 32) / 1.8)).isEqualTo("148.89");
    assertThat(Numbers.plain(1 / 1.8)).isEqualTo("0.556");
    assertThat(Numbers.plain(25.5432109876)).isEqualTo("25.5432109876");
  }

  @Test
  void tiesGoToEvenAsInAstmE29() {
    assertThat(Numbers.fixed(2.25, 1)).isEqualTo("2.2");
    assertThat(Numbers.fixed(2.35, 1)).isEqualTo("2.4");
    assertThat(Numbers.fixed(0.1 + 0.35, 1)).isEqualTo("0.4");
    assertThat(Numbers.fixed(2.2501, 1)).isEqualTo("2.3");
  }

  @Test
  void zeroHasNoSign() {
    assertThat(Numbers.signed(-0.04, 1)).isEqualTo("0.0");
    assertThat(Numbers.signed(0.04, 1)).isEqualTo("0.0");
    assertThat(Numbers.signed(0.06, 1)).isEqualTo("+0.1");
    assertThat(Numbers.signed(-0.06, 1)).isEqualTo("−0.1");
  }

  @Test
  void significantDigitsKeepTrailingZeros() {
    assertThat(Numbers.significant(1.2, 3)).isEqualTo("1.20");
    assertThat(Numbers.significant(0.0996, 2)).isEqualTo("0.10");
    assertThat(Numbers.significant(1234, 2)).isEqualTo("1200");
    assertThat(Numbers.significant(3.76e-9, 2)).isEqualTo("3.8e−9");
  }

  @Test
  void aShortHoldNeverReadsAsComplete() {
    assertThat(Numbers.duration(1799.9)).isEqualTo("29 min 59 s");
    assertThat(Numbers.duration(1800)).isEqualTo("30 min");
    assertThat(Numbers.duration(7500)).isEqualTo("2 h 05 min");
    assertThat(Numbers.clock(90_061)).isEqualTo("25:01:01");
  }
}
