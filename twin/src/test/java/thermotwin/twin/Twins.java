package thermotwin.twin;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.TwinSpec;

/** Small twins for tests, in a steady room with a perfect logger. */
final class Twins {
  static final String OVEN =
      """
      kind: oven
      size_m: [1.15, 1.5, 1.2]
      walls: {insulation_m: 0.15, conductivity_w_per_m_k: 0.07, liner_mm: 1.5, ducted: 0.7}
      fan: {flow_m3_per_s: 3.4, power_w: 1500}
      heater: {power_w: 50000}
      door: {leak_m3_per_h: 18}
      load: {mass_kg: 140, specific_heat_j_per_kg_k: 900, area_m2: 19, emissivity: 0.3}
      control:
        band_k: 19
        integral_s: 600
        zones: [{position_m: [0.05, 0.375, 0.9]}, {position_m: [0.05, 1.125, 0.9]}]
        trip: {celsius: 560}
      """;

  static final String FURNACE =
      """
      kind: oven
      size_m: [0.5, 0.5, 0.5]
      walls: {insulation_m: 0.12, conductivity_w_per_m_k: 0.15, emissivity: 0.8}
      heater: {power_w: 9000, exposed: 1}
      load: {mass_kg: 10, area_m2: 0.3, emissivity: 0.8}
      control: {band_k: 60, integral_s: 900}
      """;

  static final String AUTOCLAVE =
      """
      kind: autoclave
      size_m: [1, 0.8, 1.7]
      fan: {flow_m3_per_s: 0.4, direction: bottom-to-top}
      heater: {power_w: 20000}
      control: {band_k: 30, cycle_s: 45}
      """;

  static final String BATH =
      """
      kind: bath
      size_m: [0.3, 0.3, 0.4]
      fan: {flow_m3_per_s: 0.002, direction: bottom-to-top}
      heater: {power_w: 4000}
      control: {mode: on-off, hysteresis_k: 1}
      """;

  static final String FREEZER =
      """
      kind: freezer
      size_m: [3, 3, 2.5]
      start_celsius: -20
      fan: {flow_m3_per_s: 0.6, direction: back-to-front}
      compressor: {capacity_w: 2000, min_off_s: 300}
      defrost: {every_h: 2, minutes: 15, power_w: 1500}
      door: {leak_m3_per_h: 15, width_share: 0.35}
      load: {mass_kg: 100, specific_heat_j_per_kg_k: 2000, area_m2: 5}
      control: {mode: on-off, hysteresis_k: 1}
      """;

  static final String STERILIZER =
      """
      kind: sterilizer
      size_m: [0.6, 0.85, 0.6]
      start_celsius: 90
      steam: {flow_kg_per_h: 80}
      load: {mass_kg: 7, specific_heat_j_per_kg_k: 1400, area_m2: 0.8, start_celsius: 22}
      """;

  static final List<String> ALL = List.of(OVEN, FURNACE, AUTOCLAVE, BATH, FREEZER, STERILIZER);

  static final String STEADY_ROOM =
      "ambient: {celsius: 20, daily_swing_k: 0, wander_k: 0, mains_percent: 0, gusts: 0}\n";

  private Twins() {}

  /** The equipment with further top-level keys. */
  static TwinSpec of(String equipment, String rest) {
    String text =
        "format: 1\ndate: 2026-03-02\nequipment:\n"
            + equipment.indent(2)
            + (rest.contains("ambient:") ? "" : STEADY_ROOM)
            + (rest.contains("logger:") ? "" : "logger: {noise_uv: 0, noise_ohms: 0}\n")
            + rest;
    return YamlFile.parse("twin.yaml", text, TwinSpec.class);
  }

  static TwinSpec of(String equipment) {
    return of(equipment, "");
  }

  static Twin started(TwinSpec spec, double setpointCelsius) {
    Twin twin = new Twin(spec, 1);
    twin.setSetpoint(0, setpointCelsius);
    return twin;
  }

  /** What a logger set to this type shows. */
  static double reading(Twin twin, double timeS, int channel, Thermocouple type) {
    double millivolts = 1000 * twin.volts(timeS, channel, 0.02).orElseThrow();
    return type.celsiusAt(millivolts, twin.junctionCelsius(timeS));
  }

  /** A quantity every 10 s over a span of time. */
  static DoubleSummaryStatistics over(double fromS, double toS, DoubleUnaryOperator quantity) {
    return DoubleStream.iterate(fromS, t -> t <= toS, t -> t + 10)
        .map(quantity)
        .summaryStatistics();
  }

  /** The range of the true temperature over the corners and the centre. */
  static double spreadK(Twin twin, double timeS) {
    Point size = twin.spec().equipment().sizeM();
    DoubleSummaryStatistics field = new DoubleSummaryStatistics();
    field.accept(twin.celsiusAt(timeS, size.times(0.5)));
    for (int i = 0; i < 8; i++) {
      field.accept(
          twin.celsiusAt(
              timeS, new Point(size.x() * (i & 1), size.y() * (i >> 1 & 1), size.z() * (i >> 2))));
    }
    return field.getMax() - field.getMin();
  }
}
