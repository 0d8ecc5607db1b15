package thermotwin.analysis.radiation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.thermometry.Deviation;
import thermotwin.analysis.uncertainty.Budget;
import thermotwin.analysis.uncertainty.Term;

/** The expected figures were computed with mpmath, for a band 88.4 nm wide at 809 nm. */
class ScaleTest {
  private static final String CO =
      "{name: Co, celsius: 1324.24, expanded: 0.13, signal: 3.76494386684e-6}";
  private static final String PT =
      "{name: Pt, celsius: 1738.28, expanded: 0.18, signal: 3.69169715814e-5}";
  private static final String RE =
      "{name: Re, celsius: 2474.38, expanded: 0.35, signal: 3.93494294799e-4}";
  private static final String THREE = "points: [" + CO + ", " + PT + ", " + RE + "]\n";
  private static final String BAND = "band: {center_nm: 809, fwhm_nm: 88.4}\n";

  private static ScaleFile read(String yaml) {
    return YamlFile.parse("scale.yaml", yaml, ScaleFile.class);
  }

  private static ScaleFile.Reading reading(String yaml) {
    return read(yaml).readings(1).get(0);
  }

  /** Planck's law over a band (µm), by Simpson's rule. */
  private static double planck(double celsius, double from, double to) {
    double sum = 0;
    for (int i = 0; i <= 200; i++) {
      double wavelength = from + (to - from) * i / 200;
      double weight = i == 0 || i == 200 ? 1 : i % 2 == 1 ? 4 : 2;
      sum +=
          weight * Math.pow(wavelength, -5) / Math.expm1(14388 / wavelength / (celsius + 273.15));
    }
    return sum * (to - from) / 600;
  }

  private static double planck(double celsius) {
    return planck(celsius, 0.7648, 0.8532);
  }

  private static double readOn(String band, double celsius, String... points) {
    Scale scale = read(band + "points: " + List.of(points)).scale();
    return scale.curve().celsiusAt(planck(celsius));
  }

  @Test
  void threePointsGiveTheCoefficients() {
    SakumaHattori curve = read(THREE).scale().curve();
    assertThat(curve.a()).isCloseTo(0.80418349987, within(1e-9));
    assertThat(curve.b()).isCloseTo(7.1099361674, within(1e-6));
    assertThat(curve.c()).isCloseTo(0.25897528749, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, -15.4, 4.5, 6.5, 11.7, -148.4, -32.9",
    "1150, -5.3, 1.9, 3.1, 8.4, -71.6, -15.1",
    "2000, -2.4, 3.3, -4.3, -1.3, 98.7, 42.9",
    "2600, 3.4, 20.2, 2.1, 1.1, -48.9, 98.6"
  })
  void errorTableInMillikelvin(
      double t, double three, double coPt, double coRe, double ptRe, double nominal, double one) {
    double full = readOn(BAND, t, CO, PT, RE);
    double[] differences = {
      full - t,
      full - readOn(BAND, t, CO, PT),
      full - readOn(BAND, t, CO, RE),
      full - readOn(BAND, t, RE, PT),
      full - readOn(BAND.replace("88.4", "81"), t, CO, RE),
      readOn(BAND, t, CO) - t
    };
    assertThat(Arrays.stream(differences).map(kelvin -> 1000 * kelvin).toArray())
        .containsExactly(new double[] {three, coPt, coRe, ptRe, nominal, one}, within(0.06));
  }

  @ParameterizedTest
  @CsvSource({
    "1150, 1.6382, -0.7605, 0.1223, 0.1284, 0.059, true",
    "2000, -0.2587, 1.0486, 0.2100, 0.1027, 0.114, false",
    "2600, 0.2230, -0.5190, 1.2961, 0.2320, 0.195, true"
  })
  void uncertaintyPropagates(
      double t,
      double co,
      double pt,
      double re,
      double standard,
      double correlated,
      boolean outside) {
    String yaml = THREE + "at: [{celsius: " + t + "}]\n";
    ScaleFile.Reading alone = reading(yaml);
    assertThat(alone.sensitivities().stream().mapToDouble(k -> k).toArray())
        .containsExactly(new double[] {co, pt, re}, within(6e-5));
    assertThat(alone.standard()).isCloseTo(standard, within(6e-5));
    assertThat(alone.monteCarloStandard()).isCloseTo(standard, withinPercentage(1));
    assertThat(alone.extrapolated()).isEqualTo(outside);
    ScaleFile.Reading together =
        reading(yaml + "correlations: [[Co, Pt, 1], [Co, Re, 1], [Pt, Re, 1]]");
    assertThat(together.standard()).isCloseTo(correlated, within(6e-4));
    assertThat(together.monteCarloStandard()).isCloseTo(together.standard(), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void aCommonGainErrorCancelsAndOtherErrorsAgreeWithMonteCarlo(int count) {
    Term gain = Term.normal("gain", "", 1);
    List<ScalePoint> points =
        DoubleStream.of(1324.24, 2474.38, 1084.62, 1738.28, 1492)
            .limit(count)
            .mapToObj(
                t ->
                    new ScalePoint(
                        "" + t,
                        t,
                        1.01 * planck(t),
                        List.of(Term.normal("t" + t, "", t / 20_000)),
                        List.of(gain, Term.rectangular("s" + t, "", 0.03))))
            .toList();
    Scale scale =
        Scale.through(points, new SpectralBand(809, 88.4, SpectralBand.Shape.RECTANGULAR, 0.2, 2));
    assertThat(scale.curve().celsiusAt(1.01 * planck(2000))).isCloseTo(2000, within(0.05));
    Budget budget = scale.budgetAt("", 2000, List.of(gain));
    assertThat(budget.terms())
        .filteredOn(term -> term.key().equals("gain"))
        .singleElement()
        .satisfies(term -> assertThat(term.contribution()).isLessThan(1e-9));
    assertThat(scale.simulate(2000, List.of(gain), List.of(), 50_000, 1).standard())
        .isCloseTo(budget.standard(List.of()), withinPercentage(1.5));
  }

  @Property(seed = "1", tries = 150)
  void anyNarrowBandIsFitted(
      @ForAll @DoubleRange(min = 0.4, max = 12) double centre,
      @ForAll @DoubleRange(min = 150, max = 1200) double drawn,
      @ForAll @IntRange(min = -12, max = 12) int exponent) {
    // Below λ·T = 900 µm·K there is no signal to measure.
    double lowest = Math.max(drawn, 900 / centre - 273);
    DoubleUnaryOperator signal =
        t -> Math.pow(10, exponent) * planck(t, 0.98 * centre, 1.02 * centre);
    Scale scale =
        Scale.through(
            DoubleStream.of(lowest, lowest + 300, lowest + 800)
                .mapToObj(t -> new ScalePoint("", t, signal.applyAsDouble(t), List.of(), List.of()))
                .toList(),
            null);
    assertThat(scale.curve().celsiusAt(signal.applyAsDouble(lowest + 500)))
        .isCloseTo(lowest + 500, within(0.01));
  }

  @Test
  void inUseTermsAddInPercentOfTheSignal() {
    // 0.01 % of the signal is 29 mK at 2000 °C.
    ScaleFile.Reading reading =
        reading(THREE + "at: [{celsius: 2000}]\nin_use: {drift: {standard: 0.1}}");
    assertThat(reading.standard()).isCloseTo(Math.hypot(0.1027, 0.29), within(0.003));
  }

  @Test
  void emissivityReflectionAndSizeOfSourceAreCorrected() {
    double signal = 1.002 * (0.9 * planck(1500) + 0.1 * planck(1200));
    for (String measured :
        List.of(
            "{readings: [[3, 5], [10, 5.005], [40, 5.015]]}",
            "{method: indirect, readings: [[3, 0], [10, 0.001], [40, 0.003]]}")) {
      ScaleFile.Reading reading =
          reading(
              THREE
                  + "cavity_mm: 3\nsize_of_source: "
                  + measured
                  + "\nat: [{signal: "
                  + signal
                  + ", target: {diameter_mm: 20, emissivity: 0.9, surroundings_celsius: 1200}}]");
      assertThat(reading.celsius()).isCloseTo(1500, within(0.003));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "points: [{celsius: 1000, signal: 2}, {celsius: 1500, signal: 1}] | must rise with temperature",
        "points: [{celsius: 1000, signal: 1}, {celsius: 1000, signal: 1}] | duplicate",
        "points: [{cell: Cu, signal: 1}, {cell: Re-C, signal: 900}] | band is needed",
        "points: [{cell: Cu, signal: -1}] | signal must be positive",
        "points: [] | 1 to 30",
        "points: [{celsius: 1000, signal: 1}, {celsius: 1500, signal: 2}, {celsius: 2000, signal: 900}] | Planck",
        "prt: {subrange: 8, rtpw_ohms: 25, ohms: {Sn: 47.3}} | Sn, Zn",
        "prt: {subrange: 8, rtpw_ohms: 25, ohms: {Zn: 47.3, Sn: 64.2}} | not that of platinum"
      })
  void impossiblePointsAreRefused(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWrongFourthPointIsPointedOut() {
    String copper = "{cell: Cu, standard: 0.02, signal: " + planck(1086) + "}";
    assertThat(read("points: " + List.of(CO, PT, RE, copper)).scale().doubts()).isNotEmpty();
  }

  @Test
  void plateauResistancesGiveTheDeviationOfASampleCertificate() {
    // Isotech's sample certificate, subrange 5.
    Deviation deviation =
        new PrtPoints(5, 25, Map.of("Hg", 25 * 0.8441779, "ga", 25 * 1.1181014))
            .conversion()
            .deviations()
            .get(0);
    assertThat(deviation.a()).isCloseTo(-2.79669e-4, within(5e-7));
    assertThat(deviation.b()).isCloseTo(-3.19947e-4, within(5e-6));
  }
}
