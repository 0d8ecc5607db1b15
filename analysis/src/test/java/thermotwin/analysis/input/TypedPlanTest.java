package thermotwin.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.finding.Value;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Plans as people type them. In a text, ¶ ends a line. The factors are NIST SP 811's. */
class TypedPlanTest {
  private static Plan plan(String text) {
    return YamlFile.parse("plan.yaml", text.replace('¶', '\n'), Plan.class);
  }

  private static InputError error(String text) {
    return catchThrowableOfType(InputException.class, () -> plan(text)).error();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          setpoints: [1000 °C, 1922 °F, 1100C, 1473.15 K] | setpoints: [1000, 1050, 1100, 1200]
          setpoints: [1922 deg F]¶tolerance: 9 °F | setpoints: [1050]¶tolerance: 5
          setpoints: [−40 ºC, 100 ℃]¶tolerance: 5 K¶unit: F | unit: F¶setpoints: [-40, 212]¶tolerance: 9
          unit: K¶setpoints: [0 °C]¶tolerance: ±2 °C | unit: K¶setpoints: [273.15]¶tolerance: 2
          tolerance: ±6 | tolerance: 6
          tolerance: +/- 2,5 | tolerance: 2.5
          setpoints: [{value: 37,5 °C, tolerance: ±0,5}] | setpoints: [{value: 37.5, tolerance: 0.5}]
          setpoints: [1 050, 1'100.5, {value: 1,200.5}] | setpoints: [1050, 1100.5, 1200.5]
          setpoints: [2,4,6,8] | setpoints: [2, 4, 6, 8]
          setpoints: [100,200] | setpoints: [100, 200]
          setpoints: [-20,5,25,100] | setpoints: [-20, 5, 25, 100]
          interval_s: 2 min¶hold_min: 1 h 30 min¶timeout_min: 0:45:00 | interval_s: 120¶hold_min: 90¶timeout_min: 45
          equipment: {work_zone: {size_m: [36 in, 3 ft, 900 mm]}} | equipment: {work_zone: {size_m: [0.9144, 0.9144, 0.9]}}
          equipment: {work_zone: {size_m: 36 x 48 x 2 1/2 in}} | equipment: {work_zone: {size_m: [0.9144, 1.2192, 0.0635]}}
          channels: [{name: A, position_m: [0, 0, 3' 6"]}] | channels: [{name: A, position_m: [0, 0, 1.0668]}]
          sat: {pairs: [{process: A, test: B, distance_mm: 3 in}]} | sat: {pairs: [{process: A, test: B, distance_mm: 76.2}]}
          iec60068: {min_heating_rate: 540 °F/h} | iec60068: {min_heating_rate: 5}
          steam: {chamber_litres: 0.5 m³} | steam: {chamber_litres: 500}
          certificates: {a: {expanded: ±0.9 °F, errors: [[212 °F, 1.8 °F]]}} | certificates: {a: {expanded: 0.5, errors: [[100, 1]]}}
          certificates: {a: {due: Mar 4, 2026, k: 2}} | certificates: {a: {due: 2026-03-04}}
          """)
  void whatIsTypedMeansThePlainForm(String typed, String plain) {
    assertThat(plan(typed)).isEqualTo(plan(plain));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          setpoints: [1,050] | ambiguous-number | setpoints
          setpoints: [1,100] | ambiguous-number | setpoints
          setpoints: [900,1,100,1,200] | ambiguous-number | setpoints
          setpoints: [900, 1,050] | ambiguous-number | setpoints
          setpoints: [1,050.5] | ambiguous-number | setpoints
          setpoints: [1.050,5] | ambiguous-number | setpoints
          setpoints: [37,5] | ambiguous-number | setpoints
          setpoints: [37,5,42,5] | ambiguous-number | setpoints
          setpoints: [121,25 °C] | ambiguous-number | setpoints
          setpoints: [{value: 1,050 °C}] | ambiguous-number | setpoints[0].value
          setpoints:¶- 1,050 | ambiguous-number | setpoints[0]
          certificates: {a: {errors: [[1,000]]}} | ambiguous-number | certificates.a.errors[0]
          channels: [{name: A, position_m: [1,200,900]}] | ambiguous-number | channels[0].position_m
          equipment: {work_zone: {size_m: [900, 1200, 900 mm]}} | ambiguous-unit | equipment.work_zone.size_m
          unit: C¶setpoints: [300, 700, 1100 °F] | ambiguous-unit | setpoints
          unit: C¶certificates: {a: {errors: [[1000 °F, 1.8]]}} | ambiguous-unit | certificates.a.errors[0]
          setpoints: [1100 °F]¶tolerance: 10 | ambiguous-unit | tolerance
          setpoints: [36 in] | wrong-unit | setpoints[0]
          interval_s: 2 m | wrong-unit | interval_s
          interval_s: 1:30 | not-a-number | interval_s
          hold_min: 5 min 10 min | not-a-number | hold_min
          setpoints: [±6] | not-a-number | setpoints[0]
          iec60068: {max_fluctuation: ±0.5} | not-a-number | iec60068.max_fluctuation
          tolerance: 2 % | wrong-unit | tolerance
          tolerance: +5/-3 | not-a-number | tolerance
          tolerance: -1 | out-of-range | tolerance
          decision: {rule: guard-band, guard_band: 1 K} | not-a-number | decision.guard_band
          date: 03/04/2026 | ambiguous-date | date
          date: 4-Mar-26 | not-a-date | date
          date: 31.02.2026 | not-a-date | date
          """)
  void whatCouldMeanTwoThingsIsRefusedAtItsKey(String text, String code, String key) {
    assertThat(error(text))
        .returns(code, InputError::code)
        .returns(key, error -> error.place().key());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026/03/04",
        "2026-3-4",
        "20260304",
        "4 Mar 2026",
        "04.03.2026",
        "4.3.2026",
        "04-MAR-2026",
        "04MAR2026",
        "March 4th, 2026",
        "4. März 2026",
        "4 de marzo de 2026",
        "2026-03-04 00:00:00"
      })
  void aDateThatCanMeanOneDayIsRead(String text) throws Exception {
    assertThat(plan("date: " + text).date()).isEqualTo(LocalDate.of(2026, 3, 4));
    assertThat(schemaTakes("/properties/date", text)).isTrue();
  }

  @Property(tries = 200, seed = "1")
  void aDateWithSlashesIsRightOrAskedAbout(
      @ForAll @IntRange(max = 1500) int days, @ForAll boolean dayFirst) {
    LocalDate day = LocalDate.of(2024, 1, 1).plusDays(days);
    String text =
        "date: "
            + day.format(
                DateTimeFormatter.ofPattern(dayFirst ? "d/M/uuuu" : "MM/dd/uuuu", Locale.ROOT));

    if (day.getDayOfMonth() > 12 || day.getDayOfMonth() == day.getMonthValue()) {
      assertThat(plan(text).date()).isEqualTo(day);
    } else {
      assertThat(error(text).text()).contains("ambiguous", day.toString());
    }
  }

  @Property(tries = 200, seed = "1")
  void aTemperatureWithAThousandsCommaNeverBecomesTwo(
      @ForAll @IntRange(min = 1000, max = 3000) int value) {
    assertThatThrownBy(() -> plan(String.format(Locale.ROOT, "setpoints: [%,d]", value)))
        .hasMessageContaining("ambiguous");
  }

  @Property(tries = 200, seed = "1")
  void aTemperatureHasAnOffsetAndADifferenceHasNone(
      @ForAll @IntRange(min = 1, max = 3000) int degrees) {
    Plan plan = plan("setpoints: [%d °F]¶tolerance: %d °F".formatted(degrees, degrees));

    assertThat(plan.setpoints().get(0).value()).isCloseTo((degrees - 32) / 1.8, within(1e-10));
    assertThat(Objects.requireNonNull(plan.tolerance()).plusMinus())
        .isCloseTo(degrees / 1.8, within(1e-10));
    assertThat(plan(YamlFile.text(plan))).isEqualTo(plan);
  }

  @Test
  void anErrorHasItsPlaceAndValues() {
    InputError error = error("certificates:¶  reel: {k: 2}¶  reel 2.b:¶    number: 7¶    k: -2");

    assertThat(error.place()).isEqualTo(new Place("plan.yaml", 5L, "certificates.reel 2.b.k"));
    assertThat(error.values()).containsEntry("value", new Value.Figure(-2));
    assertThat(error.text())
        .isEqualTo("plan.yaml, line 5: certificates.reel 2.b.k must be positive, not −2");
  }

  record Kiln(
      TemperatureUnit unit, @Quantity(Quantity.Kind.DIFFERENCE) List<Double> steps, double wallMm) {
    Kiln {
      if (wallMm > 500) {
        throw new IllegalArgumentException("wall_mm is too thick");
      }
    }
  }

  @Test
  void anyRecordGetsUnitsByDeclaringThemAndMayRefuseInWords() {
    assertThat(YamlFile.parse("k", "{steps: [5 K], wall_mm: 2 in, unit: F}", Kiln.class))
        .isEqualTo(new Kiln(TemperatureUnit.F, List.of(9.0), 50.8));
    assertThatThrownBy(() -> YamlFile.parse("k", "unit: C\nwall_mm: 1 m", Kiln.class))
        .hasMessage("k, line 2: wall_mm is too thick");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /properties/setpoints/items/oneOf/0 | 1050 °C | ±6
          /properties/setpoints/items/oneOf/0 | -40 Degrees Fahrenheit | 3 ft
          /properties/tolerance/oneOf/0 | ± 10°F | ten
          /properties/hold_min | 1 h 30 min | 2 m
          /properties/setpoints/items/oneOf/1/properties/hold_to_s | 2026-03-04 07:30 | noon
          /properties/equipment/properties/work_zone/properties/size_m/items/2 | 3 ft 6 in | 5 K
          """)
  void theSchemaTakesWhatTheReaderTakes(String pointer, String good, String bad) throws Exception {
    assertThat(schemaTakes(pointer, good)).isTrue();
    assertThat(schemaTakes(pointer, bad)).isFalse();
  }

  private static boolean schemaTakes(String pointer, String text) throws Exception {
    JsonNode key = new ObjectMapper().readTree(JsonSchema.of(Plan.class)).at(pointer);
    return key.get("type").toString().contains("string")
        && Pattern.compile(key.get("pattern").asText()).matcher(text).find();
  }

  @Test
  void theReleasedWaysToSetAHoldAgree() {
    SetPoint held = new SetPoint(100, null, 60.0, 120.0, null);

    assertThat(held)
        .isEqualTo(SetPoint.of(100).withHold(60, 120))
        .isEqualTo(
            plan("setpoints: [{value: 100, hold_from_s: 1 min, hold_to_s: 120}]")
                .setpoints()
                .get(0));
    assertThat(Records.with(held, "hold_to_s", 180.0).holdToS()).isEqualTo(180);
  }
}
