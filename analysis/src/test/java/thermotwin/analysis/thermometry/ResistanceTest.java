package thermotwin.analysis.thermometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;

class ResistanceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "iec-60751.csv")
  void pt100MatchesTheStandardTable(double celsius, double ohms) {
    assertThat(Prt.PT100.ohmsAt(celsius)).isCloseTo(ohms, within(0.005));
    assertThat(Prt.PT100.celsiusAt(ohms))
        .isCloseTo(celsius, within(0.005 / Prt.PT100.ohmsPerKelvinAt(celsius)));
  }

  @Property(seed = "1", tries = 300)
  void ownCoefficientsInvertExactly(
      @ForAll @DoubleRange(min = -200, max = 850) double celsius,
      @ForAll @DoubleRange(min = -1, max = 1) double off) {
    Prt prt =
        new Prt(1000 + off, 3.91e-3 + 7e-5 * off, -5.8e-7 * (1 + off / 5), -4e-12 * (1 + off));
    assertThat(prt.celsiusAt(prt.ohmsAt(celsius))).isCloseTo(celsius, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "H2,0.00119007",
    "NE,0.00844974",
    "O2,0.09171804",
    "AR,0.21585975",
    "HG,0.84414211",
    "H2O,1",
    "GA,1.11813889",
    "IN,1.60980185",
    "SN,1.89279768",
    "ZN,2.56891730",
    "AL,3.37600860",
    "AG,4.28642053"
  })
  void referenceFunctionMatchesTableOneOfTheIts90(FixedPoint point, double ratio) {
    assertThat(Its90.ratioAt(point.celsius())).isCloseTo(ratio, within(1.1e-8));
    assertThat(Its90.celsiusAt(ratio)).isCloseTo(point.celsius(), within(5e-5));
  }

  @Test
  void reproducesTheIsotechSampleCertificate() {
    check(
        new Deviation(5, -0.000279669475795774, -0.0003199472366290438, 0, 0, List.of()),
        new Deviation.Point(-38.8344, 0.8441779),
        new Deviation.Point(29.7646, 1.1181014));
    check(
        new Deviation(
            7, -0.0002982376094442697, -2.3472161369208e-05, 5.058518332814592e-06, 0, List.of()),
        new Deviation.Point(231.927, 1.8925127),
        new Deviation.Point(419.527, 2.5684113),
        new Deviation.Point(660.32, 3.375226));
  }

  private static void check(Deviation printed, Deviation.Point... points) {
    for (Deviation.Point point : points) {
      assertThat(printed.celsiusAt(point.ratio())).isCloseTo(point.celsius(), within(5e-5));
    }
    Deviation fitted = Deviation.through(printed.subrange(), List.of(points));
    assertThat(fitted.a()).isCloseTo(printed.a(), within(5e-7));
    assertThat(fitted.b()).isCloseTo(printed.b(), within(5e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void everySubrangePassesThroughItsPoints(int subrange) {
    List<Deviation.Point> points =
        DoubleStream.concat(
                Deviation.fixedPoints(subrange).stream().mapToDouble(FixedPoint::celsius),
                subrange == 1 ? DoubleStream.of(-256.115, -252.88) : DoubleStream.empty())
            .mapToObj(
                t ->
                    new Deviation.Point(
                        t, Its90.ratioAt(t) + 2e-4 * Math.sin(1 - Its90.ratioAt(t))))
            .toList();
    Deviation deviation = Deviation.through(subrange, points);
    for (Deviation.Point point : points) {
      if (point.celsius() >= deviation.minCelsius()) {
        assertThat(deviation.celsiusAt(point.ratio())).isCloseTo(point.celsius(), within(1e-7));
        assertThat(deviation.ratioAt(point.celsius())).isCloseTo(point.ratio(), within(1e-11));
      }
    }
    assertThat(deviation.ratioAt(deviation.maxCelsius() + 0.1)).isNaN();
  }

  @Test
  void silverTermActsOnlyAboveAluminium() {
    Deviation without = new Deviation(6, -3e-4, -2e-5, 5e-6, 0, List.of());
    Deviation with = new Deviation(6, -3e-4, -2e-5, 5e-6, 1e-4, List.of());
    assertThat(with.ratioAt(660)).isCloseTo(without.ratioAt(660), within(1e-13));
    // d·(W_Ag − W_Al)² = 1e-4 × 0.9104².
    assertThat(with.ratioAt(961.78) - without.ratioAt(961.78)).isCloseTo(8.29e-5, within(1e-7));
  }

  @Test
  void certificatesConvertVoltsAndOhms() {
    assertThat(read("{kind: thermocouple, type: K, junction_celsius: 25}").celsiusAt(0.019644))
        .isCloseTo(500, within(0.03));
    assertThat(read("{kind: prt, r0_ohms: 1000}").celsiusAt(602.558)).isCloseTo(-100, within(1e-3));
    assertThat(read("{kind: sprt, rtpw_ohms: 25}").celsiusAt(25 * 2.5689173))
        .isCloseTo(419.527, within(1e-5));
    assertThat(read("{kind: thermocouple, type: B, junction_celsius: 0}").celsiusAt(-1e-6)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{kind: thermocouple, type: K} | junction_celsius or junction_channel",
        "{kind: prt, b: -5.775e-4} | must rise",
        "{kind: sprt, rtpw_ohms: 25, deviations: [{subrange: 12, a: 0}]} | 1 to 11",
        "{kind: sprt, rtpw_ohms: 25, deviations: [{subrange: 10, a: 0, b: 1e-5}]} | no place",
        "{kind: sprt, rtpw_ohms: 25, deviations: [{subrange: 10, a: -2.9}]} | too large"
      })
  void slipsInACertificateAreRefused(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Conversion read(String yaml) {
    return YamlFile.parse("certificate.yaml", yaml, Conversion.class);
  }
}
