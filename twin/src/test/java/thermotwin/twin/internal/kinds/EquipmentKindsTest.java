package thermotwin.twin.internal.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.twin.kind.Clues;
import thermotwin.twin.kind.Tunable;
import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.TwinSpec;

class EquipmentKindsTest {
  private record Given(
      double roomCelsius,
      String words,
      boolean cools,
      boolean runsCycle,
      Point sizeM,
      List<Point> controlPositionsM,
      double setpointCelsius,
      double startCelsius,
      double rippleK)
      implements Clues {}

  @ParameterizedTest
  @CsvSource({
    "furnace 3, false, false, 180, oven, heater.power_w",
    "bathroom cabinet, false, false, 40, oven, heater.power_w",
    "quench tank, false, false, 60, bath, heater.power_w",
    "chilled tank, true, false, 5, freezer, compressor.capacity_w",
    "steam tank, false, true, 134, sterilizer, steam.flow_kg_per_h"
  })
  void theCluesPickAKindWhosePowerIsTunedFirst(
      String words, boolean cools, boolean cycle, double celsius, String kind, String power) {
    List<Equipment> guesses =
        EquipmentKinds.guesses(
            new Given(22, words, cools, cycle, new Point(1, 1, 1), List.of(), celsius, 22, 0));

    assertThat(guesses)
        .isNotEmpty()
        .allSatisfy(
            guess -> {
              assertThat(EquipmentKinds.of(guess).name()).isEqualTo(kind);
              assertThat(EquipmentKinds.tunables(guess).get(0).key()).isEqualTo(power);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oven | heater: {power_w: 1}, fan: {flow_m3_per_s: 1}",
        "autoclave | heater: {power_w: 1}, fan: {flow_m3_per_s: 1}",
        "bath | heater: {power_w: 1}, fan: {flow_m3_per_s: 1}",
        "freezer | compressor: {capacity_w: 1}, fan: {flow_m3_per_s: 1}",
        "sterilizer | steam: {flow_kg_per_h: 1}"
      })
  void everyWhatIfAndTunableNamesANumberOfItsKind(String kind, String keys) {
    Equipment equipment =
        YamlFile.parse(
                "twin.yaml",
                "{format: 1, date: 2026-01-01, equipment: {kind: %s, size_m: [1, 1, 1], load: {mass_kg: 1, area_m2: 1}, %s}}"
                    .formatted(kind, keys),
                TwinSpec.class)
            .equipment();

    assertThat(EquipmentKinds.of(equipment).provider().whatIfs().values())
        .isNotEmpty()
        .allSatisfy(path -> assertThat(RecordEditor.number(equipment, path)).isPositive());
    assertThat(EquipmentKinds.tunables(equipment))
        .extracting(Tunable::key)
        .contains("load.mass_kg");
  }
}
