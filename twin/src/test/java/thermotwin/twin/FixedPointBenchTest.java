package thermotwin.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.thermometry.FixedPoint;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.twin.internal.noise.Noise;
import thermotwin.twin.internal.radiation.Ingot;
import thermotwin.twin.internal.radiation.Radiometer;
import thermotwin.twin.internal.radiation.Scene;
import thermotwin.twin.spec.Cell;
import thermotwin.twin.spec.RadiationThermometer;
import thermotwin.twin.spec.TwinSpec;

class FixedPointBenchTest {
  private static final double ZERO = 273.15;

  private static Ingot ingot(String yaml, double gradientK, double celsius) {
    return new Ingot(
        YamlFile.parse("cell", yaml, Cell.class), gradientK, celsius + ZERO, new Noise(1));
  }

  private static Radiometer radiometer(String keys) {
    String yaml = "{channel: 101, center_nm: 809, fwhm_nm: 88.4" + keys + "}";
    return new Radiometer(YamlFile.parse("thermometer", yaml, RadiationThermometer.class));
  }

  private static Scene blackbody(double celsius, double diameterMm) {
    return new Scene(celsius + ZERO, 1, diameterMm, 0, 0, diameterMm);
  }

  /** Grams are 3 cm³ times the density. */
  @ParameterizedTest
  @CsvSource({
    "CO_C, 24, 275, 15",
    "CO_C, 24, 275, 30",
    "RE_C, 60, 180, 15",
    "AG, 31.5, 105, 5",
    "GA, 17.73, 80, 2"
  })
  void aPlateauLastsLatentHeatOverHeatFlow(
      FixedPoint point, double grams, double latent, double stepK) {
    Ingot ingot =
        ingot("{material: " + point + ", conductance_w_per_k: 0.5}", 0, point.celsius() - stepK);
    int tenths = 0;
    for (int i = 0; i < 40_000; i++) {
      ingot.step(0.1, point.celsius() + stepK + ZERO);
      tenths += ingot.liquidFraction() > 0.01 && ingot.liquidFraction() < 0.99 ? 1 : 0;
    }
    assertThat(tenths / 10.0).isCloseTo(0.98 * grams * latent / (0.5 * stepK), withinPercentage(1));
  }

  @Property(seed = "1", tries = 25)
  void energyIsConservedThroughMeltUndercoolAndFreeze(
      @ForAll FixedPoint point,
      @ForAll @DoubleRange(min = 15, max = 40) double stepK,
      @ForAll @DoubleRange(min = -3, max = 3) double gradientK) {
    Assume.that(point.transition() != FixedPoint.Transition.TRIPLE_POINT);
    Ingot ingot =
        ingot(
            "{material: " + point + ", repeatability_k: 0.01}", gradientK, point.celsius() - stepK);
    double startJ = ingot.heatJ();
    double takenJ = 0;
    for (int sign : new int[] {1, -1, 1}) {
      for (int second = 0; second < 1500; second++) {
        takenJ += ingot.step(1, point.celsius() + sign * stepK + ZERO);
        assertThat(ingot.heatJ() - startJ).isCloseTo(takenJ, within(0.1));
      }
      assertThat(ingot.liquidFraction()).isCloseTo(sign > 0 ? 1 : 0, within(1e-5));
    }
  }

  @Test
  void theLiquidUndercoolsAndRecalesces() {
    Ingot ingot = ingot("{material: Sn, undercool_k: 4, conductance_w_per_k: 0.2}", 0, 240);
    double lowest = Double.POSITIVE_INFINITY;
    while (ingot.liquidFraction() > 0.5) {
      ingot.step(0.5, 222 + ZERO);
      lowest = Math.min(lowest, ingot.wellKelvin() - ZERO);
    }
    assertThat(231.928 - lowest).isBetween(2.9, 5.0);
    assertThat(ingot.wellKelvin() - ZERO).isCloseTo(231.928, within(0.001));
  }

  @Test
  void theFurnaceSuppliesTheLatentHeat() {
    double[] storedJ = new double[2];
    for (int filled = 0; filled < 2; filled++) {
      String yaml =
          """
          format: 1
          date: 2026-03-02
          equipment: {kind: tube-furnace, start_celsius: 1310, cells: [%s]}
          programme: [{celsius: 1340, minutes: 60}]
          ambient: {daily_swing_k: 0, wander_k: 0, mains_percent: 0}
          resolution: {step_s: 1}
          """
              .formatted(filled == 1 ? "{material: Co-C}" : "");
      Twin twin = new Twin(YamlFile.parse("twin", yaml, TwinSpec.class), 1);
      double integral = 0;
      for (int second = 1; second <= 2400; second++) {
        integral += twin.outputPercent(second, 0) / 100 * 15_000;
      }
      storedJ[filled] = integral - twin.network(2400).lostJ();
    }
    // 24 g at 275 J/g, and (30 + 24 × 0.7) J/K over 30 K.
    assertThat(storedJ[1] - storedJ[0]).isCloseTo(6600 + 46.8 * 30, withinPercentage(0.1));
  }

  @Test
  void theSignalIsPlancksLawOverTheBand() {
    // Computed with mpmath for c2 = 14388 µm·K; only c2/T matters, so the temperatures are scaled.
    Radiometer radiometer = radiometer("");
    DoubleUnaryOperator volts =
        celsius ->
            radiometer.volts(blackbody((celsius + ZERO) * 14387.76877 / 14388 - ZERO, 25), 25, 0);
    assertThat(volts.applyAsDouble(2474.38) / volts.applyAsDouble(1324.24))
        .isCloseTo(3.93494294799e-4 / 3.76494386684e-6, within(1e-7));
    assertThat(radiometer.volts(blackbody(2500, 25), 25, 0)).isCloseTo(6, within(1e-12));
  }

  @Test
  void opticsAndElectronicsErrAsStated() {
    Scene wide = blackbody(2500, 30);
    Radiometer scattering = radiometer(", optics: {size_of_source_percent: 0.1}");
    assertThat(scattering.volts(wide, 25, 0) - scattering.volts(blackbody(2500, 3), 25, 0))
        .isCloseTo(0.006, within(1e-9));
    // Aimed at the rim of a large source, half the field of view is dark.
    assertThat(radiometer(", optics: {misalignment_mm: 15}").volts(wide, 25, 0))
        .isCloseTo(3, withinPercentage(1));
    // At 600 mm the spot is 1.2 + 4 mm wide, and overfills a 3 mm source.
    assertThat(radiometer(", optics: {defocus_mm: 100}").volts(blackbody(2500, 3), 25, 0))
        .isCloseTo(6 * 9 / (5.2 * 5.2), within(1e-9));
    assertThat(radiometer(", nonlinearity_percent: 1").volts(wide, 25, 0))
        .isCloseTo(6.036, within(1e-9));
    assertThat(radiometer(", detector: {gain_percent_per_k: 0.1}").volts(wide, 35, 0))
        .isCloseTo(6.06, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"22, 31", "29.9, 31", "35, 36"})
  void aStabilisedDetectorHoldsOnlyInACoolerRoom(double room, double detector) {
    String yaml =
        """
        format: 1
        date: 2026-03-02
        equipment: {kind: tube-furnace}
        ambient: {celsius: %s, daily_swing_k: 0, wander_k: 0}
        sensors:
          - {kind: radiation-thermometer, channel: 101, center_nm: 809, fwhm_nm: 88, detector: {stabilised_celsius: 31}}
          - {kind: detector-pt100, channel: 102, of: 101}
        """
            .formatted(room);
    Twin twin = new Twin(YamlFile.parse("twin", yaml, TwinSpec.class), 1);
    assertThat(Prt.PT100.celsiusAt(twin.ohms(100, 102, 4, 1).orElseThrow()))
        .isCloseTo(detector, within(0.01));
  }

  @Test
  void aThermometerAndThePt100OnItsDetectorCanBeReplaced() {
    TwinSpec spec =
        Twins.of(
            "kind: tube-furnace",
            """
      sensors:
        - {kind: radiation-thermometer, channel: 1, center_nm: 809, fwhm_nm: 88}
        - {kind: detector-pt100, channel: 2, of: 1}
      scatter: {redrawn: {"sensors[0].dark_uv": [0, 2]}}
      """);
    Twin twin = new Twin(spec, 1);
    twin.wire(10, spec.sensors().get(1));
    assertThat(twin.spec()).isEqualTo(spec);
    twin.wire(
        20,
        RecordEditor.withYaml(
            (RadiationThermometer) spec.sensors().get(0), "detector.stabilised_celsius", "40"));
    assertThat(Prt.PT100.celsiusAt(twin.ohms(30, 2, 4, 1).orElseThrow()))
        .isCloseTo(40, within(0.01));
  }
}
