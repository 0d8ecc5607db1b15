package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.doctor.Diagnosis;
import thermotwin.instruments.doctor.Doctor;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.internal.Address;

/** Mapped Modbus units in a run: who may be written to, and what becomes a temperature. */
class RegisterMapsTest {
  private static final Request.DriveLimits LIMITS = new Request.DriveLimits(-30, 120);
  private static final String OWN =
      """
      name: acme-9
      maker: Acme
      identify:
        model: {at: 0x10, value: "909"}
      word_order: low-first
      unit: {at: 5, codes: {C: 15, F: 30}}
      invalid: [-9999, 0x7FFF]
      loop:
        process: {at: 100, type: float32}
        setpoint: {at: 200, type: float32}
        writable: true
      channels:
        - {number: 1, at: 300, table: input, decimals: 1, status: {at: 310, mask: 2}}
        - {number: 2, at: 301, table: input, type: uint16, scale: 0.0625, offset: -50, unit: C}
        - {number: 3, at: 302, table: input, type: int32, decimals: {at: 6}}
      """;

  @TempDir Path folder;
  private final Lab lab = new Lab();
  private final ModbusMock unit = new ModbusMock();

  @AfterEach
  void close() {
    unit.close();
    lab.close();
  }

  private StoredRun drive(Named named) {
    return Lab.run(
        Lab.request(folder, lab.logger("keysight-34972a").address())
            .withController(new Request.Controller(Address.parse(unit.address()), LIMITS, named)),
        scan -> scan.index() == 2 ? Decision.STOP : Decision.drive(100));
  }

  private List<Double> firstScan(Named named, int... channels) {
    var logger =
        new Request.Logger(
            "logger", Address.parse(unit.address()), Lab.thermocouples(channels), 1, named);
    StoredRun run =
        Lab.run(Request.of(folder, "plan", List.of(logger), 10).withFlush(false), Lab.until(0));
    return run.recording().channels().stream().map(channel -> channel.values().get(0)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    ", unknown Modbus unit",
    "watlow-f4t, unknown Modbus unit",
    "eurotherm, unknown Modbus unit",
    "eurotherm-2400, its register 122 holds '0000'"
  })
  void aUnitThatAnswersAllZerosIsNeverWrittenTo(String model, String reason) {
    assertThatThrownBy(() -> drive(Named.model(model))).hasMessageContaining(reason);
    assertThat(unit.written).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eurotherm-3200", "eurotherm-3500", "nanodac", "watlow-f4"})
  void norIsOneThatIsNamedAsAModelWhoseIdentityIsUnconfirmed(String model) {
    assertThatThrownBy(() -> drive(Named.model(model)))
        .hasMessageContaining("where the sensors read");
    assertThat(unit.written).isEmpty();
  }

  /**
   * The unit has 22 °C as whole degrees at 1, as 72 °F at 3, and as a float, low word first, at 5.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit: C, decimals: 1, loop: {process: 1, setpoint: 2",
        "unit: F, loop: {process: 1, setpoint: 2",
        "unit: K, loop: {process: 1, setpoint: 2",
        "unit: C, loop: {process: 3, setpoint: 2",
        "unit: C, loop: {process: 9, setpoint: 10",
        "unit: C, loop: {process: {at: 5, type: float32}, setpoint: {at: 7, type: float32}",
        "unit: C, invalid: [0], loop: {process: 1, setpoint: 9"
      })
  void aMapWithAMistakeWritesNothing(String keys) {
    unit.with(1, 22, 20, 72, 68, 0xCCCD, 0x41B0, 0, 0x41A0);
    var named = new Named("", "{name: acme, maker: Acme, " + keys + ", writable: true}}");
    assertThatThrownBy(() -> drive(named)).hasMessageContaining("the map of acme");
    assertThat(unit.written).isEmpty();
  }

  @Test
  void anAssumedUnitIsANoteOnTheReadings() {
    unit.with(122, 0x2440).with(107, 0x0304).with(516, 0x8000).with(0x8002, 0x41B0, 0);
    assertThat(drive(Named.NOTHING).recording().notes())
        .anyMatch(note -> note.code().equals("unit-assumed"));
  }

  @Test
  void aUnitThatAnswersAllZerosFailsTheDoctor() {
    Diagnosis diagnosis = Doctor.examine(new Doctor.Visit(unit.address(), 101, false), check -> {});
    assertThat(diagnosis.healthy()).isFalse();
    assertThat(diagnosis.checks()).anyMatch(check -> check.detail().contains("register_map"));
  }

  @Test
  void oneRegisterThatHappensToHoldAModelNumberIsNoLicenceToWrite() {
    unit.with(0, 5280).with(901, 1);
    assertThatThrownBy(() -> drive(Named.NOTHING))
        .hasMessageContaining("only looks like watlow-f4");
    assertThat(unit.written).isEmpty();
  }

  @Test
  void aNamedWatlowF4InFahrenheitIsReadAndDrivenInCelsius() {
    unit.with(901, 0).with(606, 1).with(100, 680);
    StoredRun run = drive(Named.model("Watlow F4"));
    assertThat(unit.written).containsExactly(300);
    assertThat(unit.registers.get(300)).isEqualTo(2120);
    assertThat(run.controllerDisplayC().get(0)).isEqualTo(20);
  }

  @Test
  void aUnitThatIdentifiesItselfIsBelievedRatherThanThePlan() {
    unit.with(122, 0x2440).with(107, 0x0304);
    drive(Named.model("watlow-f4"));
    assertThat(unit.written).containsExactly(0x8004);
  }

  @Test
  void aSetpointIsNotWrittenInAUnitThatTheSensorsContradict() {
    // Register 516 is undefined, the display shows 70.0, and the sensors read 22 °C.
    unit.with(122, 0x2440).with(107, 0x0304).with(516, 0x8000).with(0x8002, 0x428C, 0);
    assertThatThrownBy(() -> drive(Named.NOTHING)).hasMessageContaining("taken as °F");
    assertThat(unit.written).isEmpty();
  }

  @Test
  void anUndefinedFloatIsNoDisplay() {
    unit.with(122, 0x2440).with(107, 0x0304).with(0x8002, 0x8000, 0x8000);
    assertThat(drive(Named.NOTHING).controllerDisplayC().valid()).isEmpty();
  }

  @Test
  void aLabsOwnMapDrivesItsUnit() {
    unit.with(0x10, 909).with(5, 30).with(100, 0x3333, 0x428F); // 71.6, low word first
    assertThat(drive(new Named("", OWN)).controllerDisplayC().get(0)).isEqualTo(22);
    assertThat(unit.registers).containsEntry(200, 0).containsEntry(201, 0x4354); // 212.0
  }

  @ParameterizedTest
  @CsvSource({"909, false, `writable`", "908, true, holds '908'"})
  void aLabsOwnMapWritesOnlyWhatItAllowsToTheUnitThatItIdentifies(
      int model, boolean writable, String reason) {
    unit.with(0x10, model).with(5, 15);
    assertThatThrownBy(
            () -> drive(new Named("", OWN.replace("writable: true", "writable: " + writable))))
        .hasMessageContaining(reason);
    assertThat(unit.written).isEmpty();
  }

  @Test
  void channelsAreScaledAsTheMapSays() {
    unit.with(0x10, 909)
        .with(5, 30)
        .with(6, 2)
        .with(300, -400, 40_000, 0x688C, 0x0001)
        .with(310, 1);
    assertThat(firstScan(new Named("", OWN), 1, 2, 3)).containsExactly(-40.0, 2450.0, 495.0);
    assertThat(unit.written).isEmpty();
  }

  @Test
  void flaggedAndInvalidValuesAreNoTemperatures() {
    unit.with(0x10, 909).with(5, 15).with(300, 200, 0x7FFF, -9999, -1).with(310, 2);
    assertThat(firstScan(new Named("", OWN), 1, 2, 3)).allMatch(value -> value.isNaN());
  }

  @ParameterizedTest
  @CsvSource({"°C, 923", "°F, 495", "degF, 495", "K, 649.85"})
  void aNanodacsChannelIsReadInTheUnitThatItNames(String text, double celsius) {
    unit.with(17_503, "nanodac".chars().toArray()).with(18_736, text.chars().toArray());
    unit.with(0x8000 + 2 * 260, 0x4466, 0xC000);
    assertThat(firstScan(Named.NOTHING, 2)).containsExactly(celsius);
  }

  @ParameterizedTest
  @CsvSource({"2, is in °C", "5, 'has no channel 5; those of eurotherm-nanodac are 1, 2, 3, 4'"})
  void aChannelThatIsMissingOrInBarIsRefusedBeforeTheRun(int channel, String reason) {
    unit.with(17_503, "nanodac".chars().toArray()).with(18_736, "bar".chars().toArray());
    assertThatThrownBy(() -> firstScan(Named.NOTHING, channel)).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value: \"909\" | value: \"0\" | all zeros",
        "at: 301 | at: 300 | shares a register",
        "number: 2 | number: 1 | of its own",
        "at: 200 | at: 65535 | line 10",
        "unit: {at: 5, codes: {C: 15, F: 30}} | '' | for the whole map",
        "F: 30 | R: 30 | C, F and K"
      })
  void aFaultyMapIsRefusedAtItsPlace(String from, String to, String reason) {
    assertThatThrownBy(() -> RegisterMap.parse("acme.yaml", OWN.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("acme.yaml", reason);
  }
}
