package thermotwin.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.thermometry.TemperatureUnit;

class YamlFileTest {
  enum Fan {
    OFF,
    HALF_SPEED
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Point(double x, double y) {}

  sealed interface Part {}

  record Heater(double powerW) implements Part {
    Heater {
      if (powerW <= 0) {
        throw new IllegalArgumentException("power_w must be positive");
      }
    }
  }

  record DoorSeal(@Nullable Point at) implements Part {}

  record Rig(
      @JsonProperty(defaultValue = "1") int format,
      String name,
      @JsonProperty(defaultValue = "off") Fan fan,
      List<Part> parts,
      Map<String, Double> trims,
      List<Double> steps) {}

  record Tree(List<Tree> branches) {}

  private static Rig rig(String text) {
    return YamlFile.parse("rig.yaml", text.replace("|", "\n"), Rig.class);
  }

  @Test
  void readsAFileAsPeopleTypeIt() {
    Rig rig =
        rig(
            "Name: 007|FAN: Half Speed|parts:|\t- {kind: heater, Power-W: 1,5}|\t- {kind: door-seal, at: [1, −2]}|trims:|  a: -0,25");
    assertThat(rig)
        .isEqualTo(
            new Rig(
                1,
                "007",
                Fan.HALF_SPEED,
                List.of(new Heater(1.5), new DoorSeal(new Point(1, -2))),
                Map.of("a", -0.25),
                List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "name: a|fna: off; line 2: unknown key 'fna'",
        "name: a|parts:|  - kind: heater|    power: 1; did you mean 'power_w'",
        "name: a|parts:|  - kind: heater|    power_w: -1; line 4: parts[0].power_w must be positive",
        "name: a|parts: [{kind: heatr}]; did you mean 'heater'",
        "name: a|name: b; line 2: 'name' is given twice",
        "fan: off; lacks the key 'name'",
        "name: a|steps: [35,5, 40]; line 2: steps is ambiguous",
        "name: a|steps: [37,5]; line 2: steps is ambiguous",
        "name: a|trims:|  a: 1,500; line 3: trims.a is ambiguous",
        "name: a|steps: [.nan]; must be a number",
        "name: a|steps: [1e999]; must be finite",
        "format: 2|novelty: 1; newer version",
        "format:1|name: a; put a space after 'format:'",
        "&a {name: a, <<: *a}; aliases expand past the limit",
        "name: [a; not valid YAML"
      })
  void namesThePlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> rig(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("rig.yaml")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: a|parts:|  - kind: heater|\tpower_w: 2|  - {kind: heater, power_w: 3}",
        "name: a|parts:|- {kind:\u00a0“heater”, power_w:\u00a02}|- {kind: heater, power_w: 3}|---|",
        "name: a|parts:|- &h {kind: heater, power_w: 2}|- {<<: *h, power_w: 3}|\u001a"
      })
  void takesWhatEditorsLeaveBehindAndMergedKeys(String text) {
    assertThat(rig(text).parts()).containsExactly(new Heater(2), new Heater(3));
  }

  @Test
  void findsTheWidthOfTabsAmongSpaces() {
    assertThat(rig("  name: a|  trims:|\tgain: 2").trims()).containsEntry("gain", 2.0);
  }

  @Test
  void takesAUnitOfTemperatureInWords() {
    assertThat(Scalars.constant(TemperatureUnit.class, "degrees Fahrenheit"))
        .isEqualTo(TemperatureUnit.F);
    assertThat(Scalars.constant(TemperatureUnit.class, "℃")).isEqualTo(TemperatureUnit.C);
  }

  @Test
  void refusesAliasesThatExpandWithoutEnd() {
    StringBuilder bomb = new StringBuilder("branches:\n- &t0 {}\n");
    for (int i = 1; i < 12; i++) {
      bomb.append("- &t")
          .append(i)
          .append(" {branches: [")
          .append(("*t" + (i - 1) + ", ").repeat(9))
          .append("]}\n");
    }
    for (String text :
        List.of(bomb.toString(), "&a {branches: [*a]}", "{branches: [".repeat(500))) {
      assertThatThrownBy(() -> YamlFile.parse("t", text, Tree.class))
          .isInstanceOf(InputException.class);
    }
  }

  @Property(seed = "1", tries = 300)
  void whatIsWrittenReadsBack(@ForAll String name, @ForAll double step, @ForAll Fan fan) {
    Rig rig =
        new Rig(
            1,
            name,
            fan,
            List.of(new Heater(1e-9), new DoorSeal(new Point(step, 2))),
            Map.of("k", step),
            List.of(step, 1.0));
    assertThat(YamlFile.parse("rig", YamlFile.text(rig), Rig.class)).isEqualTo(rig);
  }

  @Property(seed = "2", tries = 500)
  void anyTextIsReadOrRefused(
      @ForAll
          @Chars({
            'a', ':', ' ', '\n', '-', '[', ']', '{', '}', ',', '&', '*', '!', '1', '"', '\\', '?',
            '%'
          })
          String text) {
    Throwable thrown =
        catchThrowable(() -> YamlFile.parse("rig", "name: a\nsteps: " + text, Rig.class));
    assertThat(thrown == null || thrown instanceof InputException)
        .as(String.valueOf(thrown))
        .isTrue();
  }

  @Test
  void schemaListsKeysAndRequiresThoseWithoutADefault() throws Exception {
    JsonNode schema = new ObjectMapper().readTree(JsonSchema.of(Rig.class));
    assertThat(schema.get("required").toString()).isEqualTo("[\"name\"]");
    assertThat(schema.at("/properties/fan/enum").toString()).isEqualTo("[\"off\",\"half-speed\"]");
    assertThat(schema.at("/properties/parts/items/oneOf/0/properties/power_w/type/0").asText())
        .isEqualTo("number");
  }
}
