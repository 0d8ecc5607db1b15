package thermotwin.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.twin.spec.Control;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.TwinSpec;

class SpecTest {
  private static final Pattern LIMITS = Pattern.compile("between (\\S+) and (\\S+),");

  private static final String SENSORS =
      """
      ambient: {}
      reels: {r: {type: K, drift_percent: 0.1}}
      sensors:
        - {kind: thermocouple, channel: 1, reel: r, position_m: [0, 0, 0]}
        - {kind: pt100, channel: 2, position_m: [0.05, 0.05, 0.05]}
        - {kind: pressure, channel: 3}
      resolution: {cells: [2, 3, 2]}
      """;

  private static final String LUMPED =
      """
      kind: lumped
      masses:
        - {name: a, capacity_j_per_k: 900, loss_w_per_k: 1, power_w: [200], position_m: [0, 0, 0]}
        - {name: b, capacity_j_per_k: 300, lag_s: 20, power_w: [0], position_m: [0.1, 0.1, 0.1]}
      links: [{from: a, to: b, conductance_w_per_k: 2}]
      """;

  private static final String TUBE =
      """
      kind: tube-furnace
      start_celsius: 150
      cells: [{material: In}, {material: Re-C}]
      user_furnace: {setpoint_celsius: 134}
      """;

  private static final String TUBE_SENSORS =
      """
      ambient: {}
      sensors:
        - {kind: radiation-thermometer, channel: 1, center_nm: 809, fwhm_nm: 88}
        - {kind: pt100, channel: 2, position_m: [0.025, 0.15, 0.025], mount: load}
        - {kind: detector-pt100, channel: 4, of: 1}
      resolution: {step_s: 2}
      """;

  private static final List<TwinSpec> DESIGNS =
      Stream.concat(
              Twins.ALL.stream().map(equipment -> Twins.of(equipment, SENSORS)),
              Stream.of(Twins.of(LUMPED, SENSORS), Twins.of(TUBE, TUBE_SENSORS)))
          .toList();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "power_w: 50000 | power_w: -5 | power_w must be between 1 and 10000000, not -5",
        "size_m: [1.15, 1.5, 1.2] | size_m: [1.15, 0, 1.2] | size_m[1] must be between",
        "emissivity: 0.3 | emissivity: 1.3 | emissivity must be between 0 and 1",
        "flow_m3_per_s: 3.4 | flow_m3_per_s: 340 | fan.flow_m3_per_s would cross",
        "power_w: 1500 | direction: back-to-front | control.zones_along must lie across",
        "[0.05, 1.125, 0.9] | [0.05, 2, 0.9] | control.zones[1].position_m [0.05, 2, 0.9] is outside",
        "mass_kg: 140 | from_m: [1, 1, 1], mass_kg: 1 | load.to_m must lie beyond"
      })
  void impossibleEquipmentIsRefusedByName(String good, String bad, String message) {
    assertThatThrownBy(() -> Twins.of(Twins.OVEN.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("twin.yaml")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sensors: [{kind: thermocouple, channel: 1, reel: x, position_m: [0, 0, 0]}] | sensors[0].reel \"x\" is not among",
        "sensors: [{kind: pt100, channel: 1, position_m: [0, 0, 9]}] | sensors[0].position_m",
        "sensors: [{kind: pressure, channel: 1}, {kind: pressure, channel: 1}] | sensors[1].channel 1 is used twice",
        "faults: [{kind: reversed}] | channel is needed for reversed",
        "faults: [{kind: reversed, channel: 7}] | faults[0].channel 7 has no sensor",
        "faults: [{kind: door-open, channel: 7}] | channel does not apply to door-open",
        "faults: [{kind: door-open, from_min: 5, until_min: 5}] | until_min must come after",
        "faults: [{kind: failed-element, zone: 3}] | faults[0].zone must be between 1 and 2",
        "faults: [{kind: iced-evaporator}] | cannot happen to this equipment",
        "scatter: {equipment_percent: {equipment.fan.speed: 5}} | flow_m3_per_s",
        "resolution: {cells: [400, 4, 4]} | cells must be between 1 and 12"
      })
  void impossibleWiringIsRefusedByName(String rest, String message) {
    assertThatThrownBy(() -> Twins.of(Twins.OVEN, rest))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void parametersAreReachedByTheirPathInTheFile() {
    TwinSpec changed =
        RecordEditor.withNumber(DESIGNS.get(0), "equipment.control.zones[1].error_k", 2);
    assertThat(changed.equipment().control().zones().get(1).errorK()).isEqualTo(2);
    assertThat(RecordEditor.number(changed, "equipment.walls.conductivity_w_per_m_k"))
        .isEqualTo(0.07);
    assertThatThrownBy(() -> RecordEditor.number(changed, "equipment.control.zones[2].error_k"))
        .hasMessage("zones has 2 entries, counted from 0, and no 2");
    assertThatThrownBy(() -> RecordEditor.withNumber(changed, "equipment.walls", 1))
        .hasMessageContaining("not a number");
  }

  @Test
  void givingOneKeyOfAPartKeepsTheOthersOfItsKind() {
    String freezer = Twins.FREEZER.replace("mode: on-off, ", "");
    TwinSpec spec = Twins.of(freezer + "walls: {insulation_m: 0.2}\n");
    assertThat(spec.equipment().control().mode()).isEqualTo(Control.Mode.ON_OFF);
    assertThat(spec.equipment().control().hysteresisK()).isEqualTo(1);
    assertThat(RecordEditor.number(spec, "equipment.walls.conductivity_w_per_m_k"))
        .isEqualTo(0.025);
    assertThat(RecordEditor.withYaml(spec, "equipment.control", "{hysteresis_k: 1}"))
        .isEqualTo(spec);
  }

  @Test
  void aPartsGeneralDefaultSurvivesSavingWhereItsKindHasAnother() {
    TwinSpec spec = Twins.of(Twins.FREEZER.replace("on-off", "pid") + "walls: {liner_mm: 1}\n");
    assertThat(spec.equipment().control().mode()).isEqualTo(Control.Mode.PID);
    assertThat(YamlFile.parse("twin.yaml", YamlFile.text(spec), TwinSpec.class)).isEqualTo(spec);
  }

  /** Pushes a dozen numbers to their limits or anywhere between, and adds faults. */
  @Property(seed = "1", tries = 700)
  void noAcceptedTwinYieldsNaN(@ForAll long seed) throws ReflectiveOperationException {
    Random random = new Random(seed);
    TwinSpec spec = DESIGNS.get(random.nextInt(DESIGNS.size()));
    List<String> paths = new ArrayList<>();
    collectPaths(spec, "", paths);
    paths.removeIf(path -> path.contains("scatter") || path.contains("resolution.cells"));
    StringBuilder changes = new StringBuilder(spec.equipment().getClass().getSimpleName());
    for (int i = 0; i < 12; i++) {
      String path = paths.get(random.nextInt(paths.size()));
      spec = pushed(spec, path, random);
      changes.append(' ').append(path).append('=').append(RecordEditor.number(spec, path));
    }
    Twin twin = new Twin(spec, seed);
    double[] setpoints = {134, 170, 3000, -200};
    double setpoint = setpoints[random.nextInt(setpoints.length)];
    twin.setSetpoint(0, setpoint);
    List<Fault.Kind> kinds = List.of(Fault.Kind.values());
    for (int step = 0; step < 150; step++) {
      double t = step * spec.resolution().stepS();
      Fault.Kind kind = kinds.get(random.nextInt(kinds.size()));
      if (step % 20 == 10 && !kind.target().needsChannel() && spec.equipment().canSuffer(kind)) {
        twin.inject(t, Records.with(Fault.of(kind), "severity", 1.0));
      }
      double sum =
          twin.displayCelsius(t, 0)
              + twin.outputPercent(t, 0)
              + twin.junctionCelsius(t)
              + twin.volts(t, 1, 0.02).orElse(0)
              + twin.ohms(t, 2, 4, 0.02).orElse(0)
              + twin.volts(t, 3, 0.02).orElse(0)
              + twin.ohms(t, 4, 4, 0.02).orElse(0);
      assertThat(sum).as("%s to %s, step %d", changes, setpoint, step).isFinite();
      assertThat(twin.trueCelsius(t, 1))
          .as("%s to %s, step %d", changes, setpoint, step)
          .isGreaterThan(-273.15);
    }
  }

  private static TwinSpec pushed(TwinSpec spec, String path, Random random) {
    try {
      return RecordEditor.withNumber(spec, path, -1e9);
    } catch (IllegalArgumentException refusal) {
      Matcher limits = LIMITS.matcher(refusal.getMessage());
      if (!limits.find()) {
        return spec;
      }
      double low = Double.parseDouble(limits.group(1));
      double high = Double.parseDouble(limits.group(2));
      double share = random.nextBoolean() ? random.nextInt(2) : Math.pow(random.nextDouble(), 4);
      try {
        return RecordEditor.withNumber(spec, path, low + share * (high - low));
      } catch (IllegalArgumentException clash) {
        return spec;
      }
    }
  }

  private static void collectPaths(Object value, String path, List<String> paths)
      throws ReflectiveOperationException {
    if (value instanceof Double) {
      paths.add(path.substring(1));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        collectPaths(list.get(i), path + "[" + i + "]", paths);
      }
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        collectPaths(entry.getValue(), path + "." + entry.getKey(), paths);
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        String key = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        collectPaths(component.getAccessor().invoke(value), path + "." + key, paths);
      }
    }
  }
}
