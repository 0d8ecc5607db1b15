package thermotwin.instruments.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The two Keithley dialects, against the manuals and captured replies. */
class KeithleyEmulatorTest {
  private final Desk k2700 = Desk.of(LoggerModel.KEITHLEY_2700);
  private final Desk daq = Desk.of(LoggerModel.KEITHLEY_DAQ6510);

  @Test
  void identitiesKeepTheirSpaces() {
    assertThat(k2700.ask("*IDN?"))
        .matches("KEITHLEY INSTRUMENTS INC\\.,MODEL 2700,\\d+,B09-SIM  /A02  ");
    assertThat(daq.ask("*IDN?")).matches("KEITHLEY INSTRUMENTS,MODEL DAQ6510,\\d+,.*SIM");
    assertThat(daq.ask("SYST:ERR?")).isEqualTo("0,\"No error;0;0 0\"");
  }

  @Test
  void recordsHaveTheirUnitsGluedOn() {
    k2700.set("*RST", "ROUT:CLOS (@101)");
    assertThat(k2700.ask("READ?")).isEqualTo("+3.09600000E-03VDC,+0.130SECS,+00000RDNG#");
    k2700.set("FUNC 'TEMP'", "FORM:ELEM CHAN,UNIT,READ");
    assertThat(k2700.ask("READ?")).matches("\\+1\\.000\\d{5}E\\+02_C,101INTCHAN");
    k2700.set("FORM:ELEM READ", "TEMP:TC:ODET ON", "ROUT:CLOS (@104)");
    assertThat(k2700.ask("FORM:ELEM?;:READ?")).isEqualTo("READ,,,,,;+9.9E37");
  }

  @Test
  void fromPowerOnItMeasuresContinuouslyAndIgnoresInitiate() {
    k2700.set("ROUT:CLOS (@101)");
    assertThat(k2700.errorOf("INIT")).isEqualTo(-213);
    assertThat(k2700.ask("FETC?")).startsWith("+3.09600000E-03VDC,");
  }

  @Test
  void theUsersR0CountsOnlyWithTheUsersCurve() {
    k2700.set(
        "*RST;:FORM:ELEM READ;:ROUT:CLOS (@103)", "FUNC 'TEMP';:TEMP:TRAN FRTD;FRTD:RZER 138.51");
    assertThat(k2700.number("READ?")).isCloseTo(100, within(0.02));
    k2700.set("TEMP:FRTD:TYPE USER;ALPH 0.00385;BETA 0.111;DELT 1.507");
    assertThat(k2700.number("READ?")).isZero();
  }

  @Test
  void eachTriggerOverwritesTheScanBefore() {
    scanOf2700("TRIG:COUN 3");
    assertThat(k2700.ask("READ?")).isEqualTo("+20.130,+00004,106,+20.260,+00005,105");
    assertThat(k2700.ask("TRAC:DATA?")).isEqualTo("+0.000,+00000,106,+0.130,+00001,105");
  }

  @Test
  void theBufferWrapsFromIndexZeroAndTheTimerAfter99999Seconds() {
    scanOf2700("TRIG:COUN INF;:TRAC:POIN 6;FEED SENS;FEED:CONT ALW;:INIT");
    k2700.clock.advance(100_005);
    assertThat(k2700.ask("TRAC:NEXT?")).isEqualTo("4");
    assertThat(k2700.ask("TRAC:DATA:SEL? 1,2"))
        .isEqualTo("+99990.130,+19999,105,+0.000,+20000,106");
    assertThat(k2700.errorOf("ABOR;INIT")).as("TRACe holds the buffer").isEqualTo(-225);
  }

  @Test
  void theDaq6510UsesASimulatedJunctionUntilToldOtherwise() {
    daq.set("FUNC 'TEMP',(@101)", "ROUT:CLOS (@101)");
    // 23 °C for 25 °C is 81 µV too little, at 41.4 µV/K.
    assertThat(daq.number("READ?")).isCloseTo(98.05, within(0.04));
    daq.set("TEMP:TC:RJUN:RSEL INT,(@101)");
    assertThat(daq.number("READ?")).isCloseTo(100, within(0.03));
  }

  @Test
  void theDaq6510CountsFromOneAndGivesFieldsInTheOrderAsked() {
    daq.set("ROUT:SCAN:CRE (@102,101)", "ROUT:SCAN:COUN:SCAN 2", "ROUT:SCAN:INT 60", "INIT");
    assertThat(daq.ask("TRIG:STAT?")).startsWith("RUNNING;");
    assertThat(daq.ask("*WAI;TRAC:ACT?;:TRIG:STAT?")).startsWith("4;IDLE;");
    assertThat(daq.ask("TRAC:DATA? 3,4,\"defbuffer1\",CHAN,READ,REL"))
        .isEqualTo("102,1.964400E-02,60.000000,101,3.096000E-03,60.035000");
    assertThat(daq.ask("TRAC:DATA? 1,1,'defbuffer1',SEC,FRAC")).isEqualTo("1772438400,0.035000");
    assertThat(daq.errorOf("TRAC:DATA? 0,1")).isEqualTo(-222);
    assertThat(daq.errorOf("TRAC:DATA? 1,5")).isEqualTo(-222);
  }

  @Test
  void theDaq6510sBufferIsARing() {
    daq.set(
        "TRAC:POIN 10,\"defbuffer1\"",
        "ROUT:SCAN (@105)",
        "ROUT:SCAN:COUN:SCAN 0;:ROUT:SCAN:INT 1",
        "INIT");
    daq.clock.advance(13);
    assertThat(daq.ask("TRAC:ACT?;ACT:STAR?;END?")).isEqualTo("10;4;3");
    assertThat(daq.ask("TRAC:DATA? 3,4,'defbuffer1',REL")).isEqualTo("12.000000,3.000000");
  }

  @Test
  void afterARebootInTspModeOnlyCommonCommandsAreAnswered() {
    daq.set("*LANG TSP");
    daq.device.reboot();
    assertThat(daq.ask("*LANG?")).isEqualTo("TSP");
    assertThat(daq.ask("SYST:ERR?")).isEmpty();
  }

  private void scanOf2700(String more) {
    k2700.set(
        "*RST;:FORM:ELEM TST,RNUM,CHAN",
        "ROUT:SCAN (@106,105);SCAN:TSO IMM;LSEL INT",
        "SAMP:COUN 2;:TRIG:SOUR TIM;TIM 10",
        more);
  }

  @Test
  void theDaq6510TakesWhatPublicScriptsSend() {
    Desk daq =
        Desk.of(LoggerModel.KEITHLEY_DAQ6510)
            .set(
                ":SENS:FRES:OCOM AUTO",
                "TEMP:DEL:AUTO ON, (@101,201)",
                "VOLT:DC:DEL:AUTO ON, (@102:110)",
                "SENS:VOLT:AC:DET:BAND 30, (@101)",
                "CALC2:VOLT:LIM1:STAT OFF, (@101:120)",
                "VOLT:REL 0.000096, (@101);REL:STAT ON, (@101)",
                "ROUT:SCAN:CRE (@101,102)",
                "INIT;*WAI");

    assertThat(daq.ask("*OPT?;FUNC?;FRES:OCOM?")).isEqualTo("7700,7700;VOLT:DC;AUTO");
    assertThat(daq.ask("TRAC:DATA?")).isEqualTo("3.000000E-03,1.964400E-02");
    // IEEE 754: 0.003 is 3B449BA6 in single precision.
    assertThat(daq.ask("FORM:DATA SRE;BORD NORM;:TRAC:DATA? 1,1")).isEqualTo("#0;D\u009b\u00a6");
  }

  @Test
  void theDaq6510HoldsItsScanUntilTheMonitoredChannelPassesItsLimit() {
    Desk daq =
        Desk.of(LoggerModel.KEITHLEY_DAQ6510)
            .set(
                "ROUT:SCAN:MON:CHAN (@105);MODE UPP;LIM:UPP 0.00103",
                "ROUT:SCAN:CRE (@101,102)",
                "INIT");

    daq.clock.advance(29);
    assertThat(daq.ask("TRAC:ACT?;ACT? 'defbuffer2'")).isEqualTo("0;29");
    daq.clock.advance(10);
    assertThat(daq.ask("TRAC:ACT?;ACT? 'defbuffer2'")).isEqualTo("2;31");
  }

  @Test
  void a2700ScanListNeedsTwoChannels() {
    assertThat(Desk.of(LoggerModel.KEITHLEY_2700).errorOf("ROUT:SCAN (@101)")).isEqualTo(-221);
  }
}
