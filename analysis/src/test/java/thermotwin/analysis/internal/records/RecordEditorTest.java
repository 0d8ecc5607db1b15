package thermotwin.analysis.internal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.YamlFile;

class RecordEditorTest {
  record Shelf(
      @JsonProperty(defaultValue = "1") double heightM,
      @JsonProperty(defaultValue = "0") int trays) {
    Shelf {
      if (heightM < 0) {
        throw new IllegalArgumentException("height_m must not be negative");
      }
    }
  }

  record Rack(
      String name,
      List<Shelf> shelves,
      @JsonProperty(defaultValue = "{trays: 4}") Shelf top,
      @Nullable Shelf spare,
      Map<String, Double> errors) {}

  private static final Rack RACK = parse("name: A, shelves: [{}, {}, {}]");

  @Property(tries = 100, seed = "1")
  void aChangeIsWhatEditingTheFileGives(
      @ForAll @IntRange(max = 2) int shelf, @ForAll @DoubleRange(max = 1e6) double heightM) {
    List<String> shelves = new ArrayList<>(List.of("{}", "{}", "{}"));
    shelves.set(shelf, "{height_m: " + heightM + "}");
    Rack edited = parse("name: A, shelves: " + shelves);
    String path = "shelves[" + shelf + "].height_m";

    assertThat(RecordEditor.withNumber(RACK, path, heightM)).isEqualTo(edited);
    assertThat(RecordEditor.withYaml(RACK, path, "" + heightM)).isEqualTo(edited);
    assertThat(RecordEditor.number(edited, path)).isEqualTo(heightM);
  }

  @Test
  void aNewRecordHasTheDefaultsOfAFile() {
    assertThat(RecordEditor.create(Rack.class, Map.of("name", "A", "top", Map.of("height_m", 2.0))))
        .isEqualTo(new Rack("A", List.of(), new Shelf(2, 4), null, Map.of()));
    assertThatThrownBy(() -> RecordEditor.create(Rack.class, Map.of()))
        .hasMessage("name is needed");
  }

  @Test
  void textAddsWhatWasLeftOutButANumberDoesNot() {
    assertThat(RecordEditor.withYaml(RACK, "spare.trays", "2").spare()).isEqualTo(new Shelf(1, 2));
    assertThat(RecordEditor.withYaml(RACK, "errors.a.b", "2").errors()).containsEntry("a.b", 2.0);
    assertThat(RecordEditor.numberIfGiven(RACK, "spare.trays")).isEmpty();
  }

  @Test
  void aStarIsEveryEntryAndAWholeNumberIsRounded() {
    assertThat(RecordEditor.withNumber(RACK, "shelves[*].trays", 2.6).shelves())
        .hasSize(3)
        .containsOnly(new Shelf(1, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "top.height_m | must not be negative",
        "top.hieght_m | height_m",
        "top | top is not a number",
        "spare.trays | spare.trays is not given",
        "shelves[3].trays | shelves has 3 entries",
        "top.trays.more | trays has no keys",
        ".top | is not a path"
      })
  void aRefusalSaysWhy(String path, String message) {
    assertThatThrownBy(() -> RecordEditor.withNumber(RACK, path, -1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  private static Rack parse(String keys) {
    return YamlFile.parse("rack.yaml", "{" + keys + "}", Rack.class);
  }
}
