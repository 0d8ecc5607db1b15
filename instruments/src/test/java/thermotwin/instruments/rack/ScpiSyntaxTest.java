package thermotwin.instruments.rack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules of IEEE 488.2 and the habits of real clients, on every model that speaks SCPI. */
class ScpiSyntaxTest {
  private final Desk daq = Desk.of(LoggerModel.KEYSIGHT_34972A);

  @ParameterizedTest
  @EnumSource
  void everyLoggerPutsUpWithTheHabitsOfRealClients(LoggerModel model) {
    Desk desk = Desk.of(model);
    String identity = desk.raw("*IDN?\n");
    assertThat(identity.split(",", -1)[3]).contains("SIM");

    for (String line : List.of("*IDN?\r\n", "*IDN?\r", "\r*IDN? \n", "\n\n*idn?;\n", ":*IDN?\n")) {
      assertThat(desk.raw(line)).as(line).isEqualTo(identity);
    }
    desk.set(
        "abor;*rst;*cls",
        "*RST;:stat:pres;:*CLS;",
        "SENSE:temp:TC:type K , (@101 , 102)"
            .replace("TC:", model.id().startsWith("keysight") ? "tran:TCOUPLE:" : "TC:"));
    assertThat(desk.ask(":system:error?")).matches("\\+?0,\"No error.*\"");
    assertThat(desk.raw("*ESE 4\n*SRE 8\n*ESE?\n*SRE?\n"))
        .as("one packet")
        .matches("\\+?4\\s+\\+?8\\s+");
    assertThat(desk.raw("*I") + desk.raw("DN") + desk.raw("?\n")).isEqualTo(identity);
  }

  @Test
  void aKeysightClientCanAskForCardsAndCountersAndDrainErrors() {
    assertThat(daq.ask("syst:ctyp? 100")).contains(",34901A,0,");
    assertThat(daq.ask("diag:dmm:cycl?")).matches("\\+\\d+,\\+\\d+,\\+\\d+");
    assertThat(daq.ask("diag:peek:slot:data? 100;*opc?")).endsWith("\";1");
    daq.ask("meas:volt? (@101)");
    assertThat(daq.ask("diag:rel:cycl? (@101:102)")).isEqualTo("+1,+0");
    assertThat(daq.ask("syst:err?")).startsWith("+0,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TRIG:SO&UR BUS            | -101
          TRIG::SOUR BUS            | -102
          TRIG:COUN ,1              | -102
          TRIG:COUN,1               | -103
          TRIG:COUN 1 2             | -103
          TRIG:COUN '5'             | -104
          TRIG:COUN NaN             | -104
          *IDN? 1                   | -108
          TRIG:COUN 1,(@101)        | -108
          TRIG:COUN                 | -109
          TRIGG:COUN 1              | -113
          TRIG2:COUN 1              | -113
          TRIG:COUN 1;TRIG:TIM 1    | -113
          *RST?                     | -113
          BAD;*IDN?                 | -113
          DISP:TEXT 'open           | -151
          TRIG:TIM 1e999            | -222
          TRIG:SOUR TIME            | -224
          """)
  void aBadCommandQueuesItsErrorAndSendsNothing(String line, int code) {
    assertThat(daq.errorOf(line)).isEqualTo(code);
    assertThat(daq.error()).isZero();
  }

  @Test
  void commonCommandsLeaveThePathAloneAndTheTerminatorResetsIt() {
    assertThat(daq.ask("TRIG:COUN #H10;*CLS;TIM MAX;COUN?;TIM?"))
        .isEqualTo("+1.60000000E+01;+3.59999000E+05");
    assertThat(daq.errorOf("COUN?")).isEqualTo(-113);
  }

  @Test
  void aBlockMayHoldTerminatorsAndSeparators() {
    assertThat(daq.raw("DISP:TEXT #14a;\nb;TEXT?\n")).isEqualTo("\"a;\nb\"\n");
  }

  @Test
  void theStatusByteSummarisesTheQueueAndTheRegisters() {
    assertThat(daq.ask("*ESR?;*ESR?")).isEqualTo("+128;+0");
    daq.ask("*ESE 32;*SRE 32;BAD");
    assertThat(daq.ask("*STB?"))
        .as("error queue, event summary, service request")
        .isEqualTo("+100");
    assertThat(daq.ask("*RST;*STB?;*CLS;*STB?")).isEqualTo("+100;+0");
    daq.set("STAT:OPER:ENAB 16", "CONF:VOLT (@101);:INIT;*OPC");
    assertThat(daq.ask("*STB?;*ESR?;*WAI;*ESR?")).isEqualTo("+128;+0;+1");
  }

  @Test
  void aFullErrorQueueEndsWithOverflow() {
    daq.raw("BAD\n".repeat(25));
    for (int i = 0; i < 19; i++) {
      assertThat(daq.error()).isEqualTo(-113);
    }
    assertThat(daq.ask("SYST:ERR?;ERR?"))
        .isEqualTo("-350,\"Error queue overflow\";+0,\"No error\"");
  }

  @Test
  void anOverlongLineIsDroppedWholeWithOneError() {
    assertThat(daq.errorOf("*OPC?;".repeat(40_000))).isEqualTo(-363);
    assertThat(daq.error()).isZero();
    assertThat(daq.errorOf("DISP:TEXT #9999999999")).isEqualTo(-363);
  }
}
