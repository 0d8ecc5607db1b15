package thermotwin.instruments.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.instruments.emulator.Pace;

/** Reply forms and side effects from the 34970A/34972A Command Reference. */
class KeysightEmulatorTest {
  private static final String READING = "[+-]\\d\\.\\d{8}E[+-]\\d\\d";

  private final Desk daq = Desk.of(LoggerModel.KEYSIGHT_34972A);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ROUT:CLOS (@101,102);OPEN (@101);CLOS? (@101:102) | 0,1
          SYST:BEEP;BEEP:STAT OFF;STAT?                     | 0
          SYST:VERS?                                        | 1994.0
          ROUT:SCAN?                                        | #13(@)
          ROUT:SCAN (@108,103);SCAN?                        | #210(@103,108)
          ROUT:SCAN (@103:101);SCAN?                        | #214(@101,102,103)
          ROUT:SCAN (@119:202);SCAN?                        | #218(@119,120,201,202)
          CONF:TEMP THER,5000,(@108);:CONF? (@108)          | "TEMP THER,5000,+1.000000E+00,+1.000000E-04"
          TRIG:TIM 30E-3;TIM?                               | +3.00000000E-02
          TRIG:COUN 10;COUN?                                | +1.00000000E+01
          TRIG:COUN INF;COUN?                               | 9.90000200E+37
          TRIG:COUN? MAX                                    | +5.00000000E+04
          TEMP:TRAN:TC:RJUN:TYPE EXT,(@101,102);TYPE? (@101:102) | EXT,EXT
          TEMP:TRAN:TC:CHEC ON,(@101);CHEC? (@101,102)      | 1,0
          TEMP:RJUN? (@203:204)                             | +2.50000000E+01,+2.50000000E+01
          TEMP:NPLC 5,(@101);NPLC? (@101)                   | +1.00000000E+01
          FORM:READ:TIME:TYPE?                              | REL
          R?                                                | #10
          DATA:POIN?                                        | +0
          *RST;:STAT:OPER:COND?                             | +256
          DISP:TEXT 'A;B,''C''';TEXT?                       | "A;B,'C'"
          SYST:DATE 2009,7,26;TIME 22,3,10.314;DATE?;TIME?  | +2009,+7,+26;22,03,10.314
          SYST:ERR?                                         | +0,"No error"
          """)
  void replies(String line, String reply) {
    assertThat(daq.ask(line)).isEqualTo(reply);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ROUT:SCAN (@401)                                  | 111
          ROUT:SCAN (@123)                                  | 112
          INIT                                              | 113
          CONF:TEMP RTD,86,(@101)                           | 251
          CONF:TEMP FRTD,85,(@111)                          | 306
          CONF:TEMP FRTD,85,(@101);:ROUT:SCAN (@101,111)    | 306
          CONF:TEMP TC,K,(@121)                             | 308
          ROUT:SCAN (@101,,102)                             | 309
          *TRG                                              | -211
          CONF:VOLT (@101);:INIT;INIT                       | -213
          CONF:VOLT (@101);:TRIG:SOUR BUS;:READ?            | -214
          TRIG:COUN 0                                       | -222
          DATA:REM? 1                                       | -222
          SYST:DATE 2025,2,29                               | -222
          FETC?                                             | -230
          CONF:VOLT (@101);:INIT;:TRIG:TIM 5                | 261
          CONF:VOLT (@101);:INIT;:UNIT:TEMP F               | 261
          """)
  void errors(String line, int code) {
    assertThat(daq.errorOf(line)).isEqualTo(code);
  }

  @Test
  void aWrongSettingGivesTheErrorThatItWouldOnTheBench() {
    assertThat(daq.number("MEAS:TEMP? TC,K,(@101)")).isCloseTo(100, within(0.03));
    // 3.096 mV with no junction added is 75.9 °C in the type K table.
    daq.set("TEMP:TRAN:TC:RJUN:TYPE FIX");
    assertThat(daq.number("READ?")).isCloseTo(75.9, within(0.05));
    // Type J: 1.277 mV at 25 °C, and 4.373 mV lies between 83 °C (4.350) and 84 °C (4.403).
    assertThat(daq.number("MEAS:TEMP? TC,J,(@101)")).isCloseTo(83.43, within(0.05));
    // An ohm of leads is 2.64 K at 0.379 Ω/K.
    assertThat(daq.number("MEAS:TEMP? RTD,85,(@103)")).isCloseTo(102.65, within(0.02));
    daq.set("CONF:TEMP FRTD,85,(@103)", "UNIT:TEMP F");
    assertThat(daq.number("READ?")).isCloseTo(212, within(0.03));
  }

  @Test
  void anOpenThermocoupleLooksLikeATemperatureUntilTheCheckIsOn() {
    assertThat(daq.number("MEAS:TEMP? TC,K,(@104)")).isBetween(-100.0, 100.0);
    daq.set("TEMP:TRAN:TC:CHEC ON");
    assertThat(daq.ask("READ?")).isEqualTo("+9.90000000E+37");
  }

  @Test
  void aFixedRangeOverloadsAndScalingApplies() {
    assertThat(daq.ask("MEAS:FRES? 100,(@103)")).isEqualTo("+9.90000000E+37");
    daq.set("CONF:FRES (@103)", "CALC:SCAL:GAIN 2;OFFS -7;STAT ON");
    assertThat(daq.ask("READ?")).isEqualTo("+2.70020000E+02");
  }

  @Test
  void aTimerScanStampsEachChannelWithItsOwnTime() {
    daq.set(
        "CONF:TEMP TC,K,(@101,102)",
        "FORM:READ:UNIT ON;TIME ON;CHAN ON;ALAR ON",
        "CALC:LIM:UPP 400;UPP:STAT ON",
        "TRIG:SOUR TIM;TIM 10;COUN 2",
        "INIT");
    assertThat(daq.ask("STAT:OPER:COND?")).isEqualTo("+16");
    assertThat(daq.ask("FETC?").replaceAll(READING, "x"))
        .isEqualTo(
            "x C,000000000.050,101,0,x C,000000000.100,102,2,"
                + "x C,000000010.050,101,0,x C,000000010.100,102,2");
    daq.set("FORM:READ:TIME:TYPE ABS");
    assertThat(daq.ask("DATA:LAST? (@101)")).matches(READING + " C,2026,03,02,08,00,10.050,101,0");
    assertThat(daq.ask("SYST:TIME:SCAN?;:DATA:POIN?")).isEqualTo("2026,03,02,08,00,00.000;+4");
  }

  @Test
  void configureResetsTheScanListTheTriggerAndTheFormat() {
    daq.set("ROUT:SCAN (@101:105)", "FORM:READ:TIME ON", "TRIG:COUN 9", "CONF:TEMP TC,K,(@102)");
    assertThat(daq.ask("ROUT:SCAN?;:FORM:READ:TIME?;:TRIG:COUN?;TIM?"))
        .isEqualTo("#16(@102);0;+1.00000000E+00;+1.00000000E+00");
  }

  @Test
  void aFullMemoryDropsTheOldestAndSaysSoUntilTheNextScan() {
    daq.set("CONF:VOLT (@105)", "TRIG:SOUR TIM;TIM 1;COUN INF", "FORM:READ:TIME ON", "INIT");
    daq.clock.advance(50_010);
    assertThat(daq.ask("DATA:POIN?")).isEqualTo("+50000");
    assertThat(daq.ask("R? 1")).isEqualTo("#229+1.01005000E-03,000000010.050");
    assertThat(daq.ask("STAT:QUES:COND?;:ABOR;INIT;:STAT:QUES:COND?")).isEqualTo("+4096;+0");
  }

  @Test
  void eachBusTriggerRunsOneSweep() {
    daq.set("CONF:VOLT (@105,106)", "TRIG:SOUR BUS;COUN 2", "INIT");
    assertThat(daq.ask("STAT:OPER:COND?")).isEqualTo("+48");
    assertThat(daq.ask("*TRG;*TRG;*OPC?;DATA:POIN?")).isEqualTo("1;+4");
  }

  @Test
  void the34970AStoresNothingOnReadAndEndsSerialRepliesWithCrLf() {
    Desk old =
        new Desk(
            Pace.paused(), true, c -> Desk.logger(LoggerModel.KEYSIGHT_34970A, c, new Wiring()));
    assertThat(old.raw("*IDN?\n")).isEqualTo("HEWLETT-PACKARD,34970A,0,13-2-2-SIM\r\n");
    assertThat(old.ask("MEAS:VOLT? (@101);:DATA:POIN?")).isEqualTo("+3.09600000E-03;+0");
    assertThat(old.errorOf("READ? (@101)")).isEqualTo(-108);
    // Ctrl-C frees a port that is waiting on an endless scan.
    assertThat(old.ask("TRIG:COUN INF;:READ?")).isEmpty();
    assertThat(old.ask("\u0003ABOR;*OPC?")).isEqualTo("1");
  }

  @Test
  void aChannelReportsOnTheAlarmThatItIsGiven() {
    Desk logger =
        Desk.of(LoggerModel.KEYSIGHT_34970A)
            .set(
                "CONF:VOLT:DC (@101)",
                "CALC:LIM:UPP 0,(@101);UPP:STAT ON",
                "OUTPUT:ALARM4:SOURCE (@101)",
                "INIT;*WAI");

    assertThat(logger.ask("OUTP:ALAR4:SOUR?;:STAT:ALAR?")).isEqualTo("#16(@101);+8");
    assertThat(logger.ask("SYST:DATE?")).isEqualTo("2026,3,2");
  }
}
