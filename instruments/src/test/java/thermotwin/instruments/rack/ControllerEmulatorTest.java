package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.instruments.emulator.Pace;

/** The controllers, against the manuals' examples. */
class ControllerEmulatorTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final Furnace furnace = new Furnace();

  @Test
  void theF4tConvertsItsUnitAndRampScale() {
    Desk f4t = Desk.of(ControllerModel.WATLOW_F4T, furnace, Pace.paused());
    assertThat(f4t.ask("*IDN?")).matches("Watlow.*,F4T,.*SIM");
    f4t.set(
        ":UNIT:TEMPERATURE F",
        ":SOURCE:CLOOP1:SPOINT 212",
        ":SOURCE:CLOOP1:RSCALE HOURS;RRATE 216");
    assertThat(furnace.rampKelvinPerMinute).isZero();
    f4t.set(":SOURCE:CLOOP1:RACTION SETPOINT", ":OUTPUT1:STATE ON");
    assertThat(furnace.setpointCelsius).isEqualTo(100);
    assertThat(furnace.rampKelvinPerMinute).isCloseTo(2, within(1e-12));
    assertThat(f4t.ask(":SOURCE:CLOOP1:PVALUE?;:OUTPUT1:STATE?")).isEqualTo("68.00;ON");
    assertThat(f4t.errorOf(":SOURCE:CLOOP3:PVALUE?")).isEqualTo(-114);
    assertThat(f4t.errorOf(":SOURCE:CLOOP1:SPOINT 1e6")).isEqualTo(-222);
  }

  @Test
  void theEurothermRepeatsTheHandbooksExchanges() {
    Desk unit = Desk.of(ControllerModel.EUROTHERM_2400, furnace, Pace.paused());
    assertThat(pdu(unit, "06 00 83 00 02")).as("move to address 2").isEqualTo("06 00 83 00 02");
    Desk line = new Desk(Pace.paused(), true, clock -> unit.device);

    assertThat(exchange(line, "02 06 00 02 00 FA A8 7A")).isEqualTo("02 06 00 02 00 FA A8 7A");
    assertThat(furnace.setpointCelsius).isEqualTo(25);

    pdu(unit, "06 00 C7 00 02");
    pdu(unit, "06 31 06 00 01"); // Integer resolution.
    furnace.setSetpointCelsius(0, 18.3);
    unit.clock.advance(100);
    furnace.setSetpointCelsius(100, 21.6);
    assertThat(exchange(line, "02 03 00 01 00 02 95 F9")).as("bad checksum").isEmpty();
    assertThat(exchange(line, "FF 02 10 02 03 00 01 00 02 95 F8"))
        .as("after noise")
        .isEqualTo("02 03 04 00 12 00 16 E8 F8");
  }

  @ParameterizedTest
  @CsvSource({
    "03 00 01 00 01, 03 02 00 C8, 20.0 has an implied decimal",
    "04 80 02 00 02, 04 04 41 A0 00 00, a float has its high word first",
    "03 84 1A 00 02, 03 04 00 01 80 00, an enumeration is padded",
    "03 80 10 00 02, 03 04 00 05 7E 40, a time is in milliseconds",
    "03 00 06 00 03, 03 06 00 C8 80 00 01 68, a block may have gaps",
    "03 00 7A 00 01, 03 02 24 80, identity",
    "03 31 06 00 01, 03 02 00 00, full resolution",
    "03 0F A0 00 01, 83 02, no such address",
    "03 00 35 00 01, 03 02 80 00, a parameter that is not configured is undefined",
    "06 00 35 00 01, 86 03, and cannot be written",
    "03 30 02 00 01, 03 02 00 01, the input type",
    "06 00 03 01 F4, 86 03, the output needs manual mode",
    "03 00 01 00 7E, 83 03, too many words",
    "06 80 04 41 A0, 86 02, function 6 cannot write a float",
    "06 00 05 00 01, 86 03, the working set-point is read only",
    "06 02 0D 00 02, 86 03, decimals need configuration mode",
    "10 80 04 00 02 04 7F C0 00 00, 90 03, NaN is no set-point",
    "10 00 02 00 01 09 00, 90 03, a short request",
    "05 00 01 FF 00, 85 01, no coils"
  })
  void eurothermRegisters(String request, String response, String why) {
    Desk unit = Desk.of(ControllerModel.EUROTHERM_2400, furnace, Pace.paused());
    assertThat(pdu(unit, request)).as(why).isEqualTo(response);
  }

  @Test
  void theEurothermShowsManualModeAndRunsAProgramme() {
    Desk unit = Desk.of(ControllerModel.EUROTHERM_2400, furnace, Pace.paused());
    pdu(unit, "06 01 11 00 01");
    pdu(unit, "06 00 03 01 F4");
    assertThat(pdu(unit, "03 00 04 00 01")).as("50.0 %").isEqualTo("03 02 01 F4");
    assertThat(pdu(unit, "03 00 4B 00 01")).isEqualTo("03 02 00 10");

    pdu(unit, "10 20 8A 00 02 04 00 01 00 01"); // Ramps and dwells are in minutes.
    pdu(unit, "10 20 90 00 03 06 00 01 03 20 01 2C"); // To 80.0 at 30.0 a minute: 120 s.
    pdu(unit, "10 20 98 00 03 06 00 03 00 00 00 0A"); // Dwell for 1.0.
    pdu(unit, "06 00 17 00 02");
    assertThat(List.of(furnace.setpointCelsius, furnace.rampKelvinPerMinute))
        .containsExactly(80.0, 30.0);
    unit.clock.advance(179);
    assertThat(pdu(unit, "03 00 38 00 01")).as("the segment").isEqualTo("03 02 00 02");
    unit.clock.advance(1);
    assertThat(pdu(unit, "03 00 17 00 01")).as("complete").isEqualTo("03 02 00 10");
    pdu(unit, "06 00 17 00 01");
    assertThat(List.of(furnace.setpointCelsius, furnace.rampKelvinPerMinute))
        .containsExactly(20.0, 0.0);
  }

  @Test
  void eurothermValuesAreSignedAndABrokenSensorShowsInTheStatus() {
    Desk unit = Desk.of(ControllerModel.EUROTHERM_3200, furnace, Pace.paused());
    pdu(unit, "06 00 02 FF FF");
    assertThat(furnace.setpointCelsius).isEqualTo(-0.1);
    pdu(unit, "06 00 1A 01 F4");
    assertThat(furnace.setpointCelsius).as("remote is not selected").isEqualTo(-0.1);
    pdu(unit, "06 01 14 00 01");
    assertThat(furnace.setpointCelsius).isEqualTo(50);
    furnace.sensorBroken = true;
    assertThat(pdu(unit, "03 00 4B 00 01")).isEqualTo("03 02 00 20");
    assertThat(pdu(unit, "03 01 02 00 01")).isEqualTo("03 02 00 01");
    assertThat(pdu(unit, "11")).endsWith(HEX.formatHex("SIM".getBytes(ISO_8859_1)));
  }

  @Test
  void theBathEchoesAndSendsSamplesUntilToldNotTo() {
    Desk bath = Desk.of(ControllerModel.FLUKE_7341, furnace, Pace.realTime());
    assertThat(bath.raw("s=150.0\r\ns\r")).isEqualTo("s=150.0\r\ns\r\nset: 150.00 C\r\n");
    bath.passWallTime(1.5);
    assertThat(bath.raw("du=h\rsa=0\r")).isEqualTo("t: 21.50 C\r\ndu=h\r\n");
    bath.passWallTime(1.5);
    assertThat(bath.raw("T E m x\b\r")).isEqualTo("t: 23.00 C\r\n");
    assertThat(
            bath.raw("c=120\rsr=2\rsc=on\rs=abc\rnonsense\rlf=of\r*ver\rpr\rc\rpo\rsr\ru=f\rs\r"))
        .isEqualTo(
            "ver.7341,1.00-SIM\rpb: 0.315\rcu: 120 C, in\rpo: 42\rsrat: 2.0 C/min\rset: 302.00 F\r");
    assertThat(furnace.rampKelvinPerMinute).isEqualTo(2);
  }

  /** Sends a request in a Modbus TCP frame, and gives the response without its header. */
  private static String pdu(Desk desk, String request) {
    String length = HEX.toHexDigits((byte) (HEX.parseHex(request).length + 1));
    String frame = exchange(desk, "12 34 00 00 00 " + length + " FF " + request);
    assertThat(frame).startsWith("12 34 00 00 00");
    return frame.substring(21);
  }

  private static String exchange(Desk desk, String hex) {
    return HEX.formatHex(desk.raw(new String(HEX.parseHex(hex), ISO_8859_1)).getBytes(ISO_8859_1));
  }

  @Test
  void theF4tTellsTheSetpointInForceAndTakesTheRestOfItsCommandSheet() {
    Desk f4t =
        Desk.of(ControllerModel.WATLOW_F4T, new Furnace(), Pace.paused())
            .set(
                ":SOURCE:CLOOP1:RRATE 60;RACTION SETPOINT;RTIME 5;SPOINT 100",
                ":SOURCE:CLOOP2:SPOINT 35",
                ":PROGRAM:NUMBER 1;STEP 1;SELECTED:STATE START");
    f4t.clock.advance(10);

    assertThat(f4t.ask(":SOURCE:CLOOP1:SPOINT?;RTIME?;ERROR?")).isEqualTo("30.00;5.00;NONE");
    assertThat(f4t.ask(":SOURCE:CLOOP2:PVALUE?;:OUTPUT1:NAME?;:PROGRAM:NAME?"))
        .isEqualTo("35.00;\"Event 1\";\"Soak\"");
  }
}
