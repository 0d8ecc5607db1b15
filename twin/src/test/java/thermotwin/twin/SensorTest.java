package thermotwin.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.twin.spec.TwinSpec;

class SensorTest {
  private static final String AT = "position_m: [0.6, 0.75, 0.6]";
  private static final String IDEAL = "probe: {emissivity: 0, immersion_m: 5}";
  private static final double HOT_S = 7200;

  // NIST Monograph 175, at 300 °C and 20 °C (mV).
  @ParameterizedTest
  @CsvSource({
    "B, 0.431, -0.003",
    "E, 21.036, 1.192",
    "J, 16.327, 1.019",
    "K, 12.209, 0.798",
    "N, 9.341, 0.525",
    "R, 2.401, 0.111",
    "S, 2.323, 0.113",
    "T, 14.862, 0.790"
  })
  void thermocoupleGivesItsEmfAgainstTheTerminals(
      String type, double hotMillivolts, double coldMillivolts) {
    TwinSpec spec = Twins.of(Twins.OVEN + "start_celsius: 300", couples("type: " + type, IDEAL));
    assertThat(1000 * new Twin(spec, 1).volts(0, 1, 0.02).orElseThrow())
        .isCloseTo(hotMillivolts - coldMillivolts, within(0.001));
  }

  @Test
  void reelErrorGrowsWithTemperatureAndAlongTheReel() {
    Twin twin =
        hot(
            couples(
                "type: K, error_percent: 0.2, end_to_end_percent: 0.1",
                "along_reel_m: 0, " + IDEAL,
                "along_reel_m: 100, " + IDEAL),
            420);
    assertThat(errorK(twin, 0, 1)).isCloseTo(0, within(1e-6));
    // Of the 400 K between the tip and the terminals.
    assertThat(errorK(twin, HOT_S, 1)).isCloseTo(0.6, within(0.02));
    assertThat(errorK(twin, HOT_S, 2)).isCloseTo(1.0, within(0.02));
  }

  @Test
  void wireDriftsWithHoursAtTemperatureAndWithUses() {
    String reel = "type: K, drift_percent: -0.5, drift_celsius: 420, drift_per_use_percent: -0.02";
    Twin twin = hot(couples(reel, IDEAL, "hours: 100, " + IDEAL, "uses: 10, " + IDEAL), 420);
    assertThat(errorK(twin, HOT_S, 2)).isCloseTo(-2.0, within(0.05));
    assertThat(errorK(twin, HOT_S, 3) - errorK(twin, HOT_S, 1)).isCloseTo(-0.8, within(0.02));
    assertThat(errorK(twin, 25 * 3600, 1)).isCloseTo(-1.0, within(0.05));
    assertThat(errorK(hot(couples(reel, IDEAL), 120), 25 * 3600, 1)).isCloseTo(0, within(0.05));
  }

  @Test
  void inhomogeneityShowsOnlyInAGradient() {
    Twin twin = hot(couples("type: K", "inhomogeneity_percent: 0.25, " + IDEAL), 420);
    assertThat(errorK(twin, 0, 1)).isCloseTo(0, within(1e-6));
    assertThat(errorK(twin, HOT_S, 1)).isCloseTo(1.0, within(0.02));
  }

  @Test
  void sheathLagsFarMoreThanABareBead() {
    Twin twin =
        hot(
            couples("type: K", IDEAL, "probe: {diameter_mm: 6, sheathed: true, emissivity: 0}"),
            495);
    twin.setRamp(0, 6);
    // On a ramp of 0.1 K/s a sensor is behind by a tenth of its time constant.
    assertThat(-10 * errorK(twin, 3000, 1)).isBetween(2.0, 8.0);
    assertThat(-10 * errorK(twin, 3000, 2)).isBetween(40.0, 100.0);
  }

  @Test
  void stemErrorFallsExponentiallyWithImmersion() {
    String probe = "probe: {diameter_mm: 6, sheathed: true, emissivity: 0, immersion_m: ";
    Twin twin = hot(couples("type: K", probe + "0.06}", probe + "0.08}", probe + "0.10}"), 420);
    double[] errors = {errorK(twin, 20_000, 1), errorK(twin, 20_000, 2), errorK(twin, 20_000, 3)};
    assertThat(errors[2]).isLessThan(-0.5);
    assertThat(errors[0] / errors[1])
        .isGreaterThan(2)
        .isCloseTo(errors[1] / errors[2], withinPercentage(2));
  }

  @Test
  void blackProbeIsDrawnTowardsTheWalls() {
    String probe = "probe: {diameter_mm: 6, sheathed: true, emissivity: ";
    String oven = Twins.OVEN.replace("ducted: 0.7", "ducted: 0");
    Twin twin =
        Twins.started(Twins.of(oven, couples("type: K", probe + "0.1}", probe + "0.9}")), 495);
    assertThat(errorK(twin, 20_000, 1)).isNegative();
    assertThat(errorK(twin, 20_000, 2)).isLessThan(3 * errorK(twin, 20_000, 1));
  }

  @Test
  void pt100ShowsItsLeadsByHowItIsWired() {
    // IEC 60751: 138.5055 ohm at 100 °C. The sensor's own R0 scales that.
    String sensor =
        "sensors: [{kind: pt100, channel: 1, r0_ohms: 100.1, lead_ohms: 0.5, lead_mismatch_percent: 4, "
            + AT
            + "}]";
    Twin twin = new Twin(Twins.of(Twins.OVEN + "start_celsius: 100", sensor), 1);
    double element = twin.ohms(0, 1, 4, 0.02).orElseThrow();
    assertThat(element).isCloseTo(138.5055 * 1.001, within(0.005));
    assertThat(twin.ohms(0, 1, 3, 0.02).orElseThrow() - element).isCloseTo(0.02, within(1e-9));
    assertThat(twin.ohms(0, 1, 2, 0.02).orElseThrow() - element).isCloseTo(1.02, within(1e-9));
  }

  @Test
  void pt100SelfHeatsWithTheSquareOfTheCurrentAndDrifts() {
    double[] errors = {pt100ErrorK(1, 0), pt100ErrorK(2, 0), pt100ErrorK(1, 0.1)};
    assertThat(errors[0]).isBetween(0.002, 0.05);
    assertThat(errors[1]).isCloseTo(4 * errors[0], withinPercentage(1));
    assertThat(errors[2] - errors[0]).isCloseTo(0.1, within(0.002));
  }

  @Test
  void loggerAddsItsGainAndOffset() {
    String sensors = couples("type: K", IDEAL);
    double perfect = hot(sensors, 420).volts(HOT_S, 1, 0.02).orElseThrow();
    Twin twin =
        hot(sensors + "logger: {gain_ppm: 1000, offset_uv: 5, drift_uv: 2, noise_uv: 0}", 420);
    assertThat(twin.volts(HOT_S, 1, 0.02).orElseThrow())
        .isCloseTo(perfect * 1.001 + 7e-6, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0.02, 2", "0.002, 6.325", "2, 0.2"})
  void noiseFallsWithTheRootOfTheIntegrationTime(double integrationS, double expectedUv) {
    Twin twin =
        new Twin(
            Twins.of(
                Twins.BATH + "covered: 1",
                "logger: {noise_uv: 2}\nreels: {r: {type: K}}\nsensors: [{kind: thermocouple, channel: 1, reel: r, position_m: [0, 0, 0]}]"),
            1);
    double meanSquare =
        IntStream.range(0, 4000)
            .mapToDouble(
                i -> Math.pow(1e6 * twin.volts(i * 0.01, 1, integrationS).orElseThrow(), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(meanSquare)).isCloseTo(expectedUv, withinPercentage(5));
  }

  @Test
  void coldLoggerReadsWrongUntilItHasWarmedThrough() {
    Twin twin = hot(couples("type: K", IDEAL) + "logger: {start_celsius: 0, noise_uv: 0}", 20);
    // The junction sensor minus the terminals: 20·(exp(−t/600) − exp(−t/900)).
    assertThat(errorK(twin, 700, 1))
        .isCloseTo(20 * (Math.exp(-7 / 6.0) - Math.exp(-7 / 9.0)), within(0.1));
    assertThat(errorK(twin, HOT_S, 1)).isCloseTo(0, within(0.02));
  }

  private static double pt100ErrorK(double currentMa, double driftK) {
    String rest =
        "logger: {noise_ohms: 0, current_ma: "
            + currentMa
            + "}\nsensors: [{kind: pt100, channel: 1, drift_k: "
            + driftK
            + ", "
            + AT
            + "}]";
    return Prt.PT100.celsiusAt(
            new Twin(Twins.of(Twins.OVEN, rest), 1).ohms(0, 1, 4, 0.02).orElseThrow())
        - 20;
  }

  /** Thermocouples from one reel, side by side, on channels from 1. */
  private static String couples(String reel, String... sensors) {
    return IntStream.range(0, sensors.length)
        .mapToObj(
            i ->
                "  - {kind: thermocouple, reel: r, channel: "
                    + (i + 1)
                    + ", "
                    + AT
                    + ", "
                    + sensors[i]
                    + "}\n")
        .collect(Collectors.joining("", "reels: {r: {" + reel + "}}\nsensors:\n", ""));
  }

  private static Twin hot(String rest, double setpointCelsius) {
    // Without the heat of its fan, the oven can also stay cool.
    return Twins.started(
        Twins.of(Twins.OVEN.replace(", power_w: 1500", ""), rest), setpointCelsius);
  }

  private static double errorK(Twin twin, double timeS, int channel) {
    return Twins.reading(twin, timeS, channel, Thermocouple.K) - twin.trueCelsius(timeS, channel);
  }
}
