package thermotwin.instruments.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.Drivers;
import thermotwin.instruments.internal.fluke.driver.HydraDriver;
import thermotwin.instruments.internal.keithley.driver.RingBufferDriver;
import thermotwin.instruments.internal.keysight.driver.KeysightDriver;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.LinkException;

/** Replies as the makers' manuals print them and as owners have captured them. No emulator. */
class LoggerTranscriptsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      textBlock =
          """
      HEWLETT-PACKARD,34970A,0,13-2-2|13-2-2|KeysightDriver
      HEWLETT-PACKARD,34970A,0,8-1-2|8-1-2|KeysightDriver
      Agilent Technologies,34972A,MY49018071,1.16-1.12-02-02|1.16-1.12-02-02|KeysightDriver
      Keysight Technologies,DAQ970A,MY12345678,A.02.04-00.16-11.29-00.02-02-01|A.02.04-00.16-11.29-00.02-02-01|KeysightDriver
      KEITHLEY INSTRUMENTS INC.,MODEL 2700,1150720,B09  /A02  |B09  /A02|RingBufferDriver
      KEITHLEY INSTRUMENTS,MODEL DAQ6510,04591126,1.7.12b|1.7.12b|RingBufferDriver
      FLUKE,2638A,12345678,1.0|1.0|HydraDriver
      FLUKE,1586A,12345678,1.0|1.0|HydraDriver
      """)
  void theIdentityPicksTheDriver(String reply, String firmware, String driver) {
    try (var wire = new Dialogue("> *IDN?\n< " + reply)) {
      Identity identity = wire.scpi.connect();
      assertThat(identity.firmware()).isEqualTo(firmware);
      assertThat(identity.simulated()).isFalse();
      assertThat(
              Drivers.protocols(wire.link.address(), Named.NOTHING)
                  .get(0)
                  .contact(wire.link, Named.NOTHING, wire.warnings::add)
                  .logger(identity, Dialogue.thermocouples(10, 101))
                  .orElseThrow()
                  .getClass()
                  .getSimpleName())
          .isEqualTo(driver);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"+0,\"No error\"", "0,\"No error\"", "0,\"No error;0;0 0\""})
  void eachMakersEmptyErrorQueueIsKnown(String reply) {
    try (var wire = new Dialogue("> *RST\n> SYST:ERR?\n< " + reply)) {
      assertThat(wire.scpi.refusal("*RST")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-113,\"Undefined header\"",
        "603,\"Data not available\"",
        "-213,\"INIT ignored\"",
        "-350,\"Error queue overflow\""
      })
  void anErrorNamesTheCommand(String reply) {
    try (var wire =
        new Dialogue("> INIT\n> SYST:ERR?\n< " + reply + "\n> SYST:ERR?\n< 0,\"No error\"")) {
      assertThatThrownBy(() -> wire.scpi.set("INIT"))
          .hasMessageEndingWith("refused INIT with " + reply);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\x0d", "\\x0a", "\\x0d\\x0a", "\\x0a\\x0d", "\\x13\\x11\\x0a"})
  void anyTerminatorEndsAReply(String end) {
    try (var wire = new Dialogue("> DATA:POIN?\n! +320" + end + "\n> TRAC:NEXT?\n! 37" + end)) {
      assertThat(wire.scpi.queryCount("DATA:POIN?")).isEqualTo(320);
      assertThat(wire.scpi.queryCount("TRAC:NEXT?")).isEqualTo(37);
    }
  }

  @Test
  void aLateReplyIsNotTheAnswerToTheNextQuery() {
    try (var wire =
        new Dialogue(
            "ASRL1::INSTR",
            """
        > DATA:POIN?
        >
        > *IDN?
        < +320
        < +2.35212231E+01,+2.37701293E+01,1,2
        < HEWLETT-PACKARD,34970A,0,13-2-2
        > DATA:POIN?
        < +7
        < +8
        > DATA:POIN?
        < +9
        """)) {
      assertThatThrownBy(() -> wire.scpi.queryCount("DATA:POIN?"))
          .isInstanceOf(LinkException.class)
          .hasMessage("no reply to DATA:POIN?");
      assertThat(wire.scpi.connect().model()).isEqualTo("34970A");
      assertThat(wire.scpi.queryCount("DATA:POIN?")).isEqualTo(7);
      assertThat(wire.scpi.queryCount("DATA:POIN?")).isEqualTo(9);
    }
  }

  @Test
  void keysightFromSetUpToRecovery() {
    try (var wire =
        new Dialogue(
            """
        > ABOR
        > *CLS
        = *RST
        = CONF:TEMP TC,K,(@103,108)
        = TEMP:TRAN:TC:RJUN:TYPE INT,(@103,108)
        = TEMP:TRAN:TC:CHEC ON,(@103,108)
        = UNIT:TEMP C,(@103,108)
        = TEMP:NPLC 1,(@103,108)
        = ROUT:SCAN (@103,108)
        = FORM:READ:UNIT OFF
        = FORM:READ:ALAR OFF
        = FORM:READ:CHAN ON
        = FORM:READ:TIME ON
        = FORM:READ:TIME:TYPE REL
        = TRIG:SOUR TIM
        = TRIG:TIM 10
        = TRIG:COUN INF
        > FUNC? (@103)
        < "TEMP"
        = INIT
        > SYST:TIME:SCAN?
        < 2009,07,26,22,03,10.314
        > DATA:POIN?
        < +320
        > DATA:REM? 2
        < +4.27150000E-03,000000000.017,103,+9.90000000E+37,000000000.067,108
        > STAT:OPER:COND?
        < +272
        > SYST:TIME:SCAN?
        < 2009,07,26,22,03,10.314
        > STAT:QUES:COND?
        < +2048
        > DATA:POIN?
        < +3
        > DATA:REM? 2
        < +1.32130000E-03,000000010.067,108,+2.35212231E+01,000000020.018,103
        > DATA:POIN?
        < +1
        > DATA:REM? 1
        < +2.37701293E+01,000000020.068,108
        """)) {
      var driver = new KeysightDriver(wire.scpi, Dialogue.thermocouples(10, 108, 103));
      driver.configure();
      assertThat(driver.start().clock()).isEqualTo(LocalDateTime.parse("2009-07-26T22:03:10.314"));
      RawSweep first = driver.poll().orElseThrow();
      assertThat(first.timeS()).isZero();
      assertThat(first.raw().map(RawSweep::measured)).isEqualTo(Series.of(0.0042715, Double.NaN));
      assertThat(first.backlog()).isEqualTo(159);
      driver.reconnected();
      RawSweep realigned = driver.poll().orElseThrow();
      assertThat(Math.round(realigned.timeS() * 1000)).isEqualTo(20_001);
      assertThat(realigned.raw().toArray()).containsExactly(23.5212231, 23.7701293);
    }
  }

  @Test
  void keysightRecordWithEveryFieldOn() {
    try (var wire =
        new Dialogue(
            "> DATA:POIN?\n< +2\n> DATA:REM? 2\n< 2.61950000E+01 C,000000000.017,1003,2,2.61960000E+01 C,000000000.034,1004,0")) {
      assertThat(
              new KeysightDriver(wire.scpi, Dialogue.thermocouples(10, 1003, 1004))
                  .poll()
                  .orElseThrow()
                  .raw()
                  .get(0))
          .isEqualTo(26.195);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"+1.00000000E+01|10 times", "9.90000200E+37|without end"})
  void keysightInventory(String count, String words) {
    try (var wire =
        new Dialogue(
            """
        > SYST:CTYP? 100
        < HEWLETT-PACKARD,34901A,0,2.3
        > SYST:CTYP? 200
        < HEWLETT-PACKARD,0,0,0
        > SYST:CTYP? 300
        < HEWLETT-PACKARD,0,0,0
        > ROUT:SCAN?
        < #210(@103,108)
        > TRIG:TIM?
        < +3.00000000E-02
        > TRIG:COUN?
        < COUNT
        > DIAG:DMM:CYCL?
        < +58023,+57291,+66239
        > SYST:VERS?
        < 1994.0
        """
                .replace("COUNT", count))) {
      assertThat(new KeysightDriver(wire.scpi, Dialogue.thermocouples(10, 101)).inventory())
          .containsExactly(
              "slot 1 34901A",
              "slot 2 empty",
              "slot 3 empty",
              "was set to scan (@103,108) every 0.03 s, " + words,
              "most worn relay 66239 cycles",
              "SCPI 1994.0");
    }
  }

  @Test
  void flukeThatKnowsOnlyTheConfirmedCommands() {
    String refused = "\n> SYST:ERR?\n< -113,\"Undefined header\"\n> SYST:ERR?\n< 0,\"No error\"";
    try (var wire =
        new Dialogue(
            """
        > CAL:DATE?
        < 2013,1,1
        > *OPT?
        < 2638A-100,1,2638A-100,0,NONE,0
        > SYST:MOD:CONF:SNUM? 1
        < 12345678
        > CAL:MOD:DATE? 1
        < 2013,1,1
        > SYST:MOD:CONF:SNUM? 2
        < 12345679
        > CAL:MOD:DATE? 2
        < 2013,1,1
        > ABOR
        > *CLS
        = *RST
        > UNIT:TEMP C REFUSED
        = TEMP:TC:TYPE K,(@101,102,103)
        > TEMP:TC:RJUN:TYPE INT,(@101,102,103) REFUSED
        > TEMP:TC:ODET ON,(@101,102,103) REFUSED
        = RATE FAST
        = ROUT:SCAN (@101,102,103)
        = ROUT:SCAN:RES OFF
        = TRIG:SOUR TIM
        = TRIG:TIM 5
        = TRIG:COUN 0
        = DATA:CLE
        > FUNC? (@101)
        > *IDN?
        < FLUKE,2638A,12345678,1.0 REFUSED
        > SYST:TIME?
        < 23,59,59
        > SYST:DATE?
        < 2024,3,1
        > SYST:TIME?
        < 0,0,0
        > SYST:DATE?
        < 2024,3,1
        = *ESE 111
        = INIT
        > DATA:POIN?
        < 1
        > SYST:TIME?
        < 0,0,1
        > SYST:DATE?
        < 2024,3,1
        > DATA:POIN?
        < 1
        > DATA:READ?
        < 2.345678e+01,-9.900000e+37,9.91e+37
        """
                .replace(" REFUSED", refused))) {
      var driver = new HydraDriver(wire.scpi, Dialogue.thermocouples(5, 101, 102, 103));
      assertThat(driver.inventory())
          .hasSize(3)
          .contains(
              "calibrated 2013-01-01", "slot 1 2638A-100 no. 12345678, calibrated 2013-01-01");
      driver.configure();
      assertThat(wire.warnings).hasSize(3);
      assertThat(driver.start().clock())
          .as("midnight came between time and date")
          .isEqualTo(LocalDateTime.parse("2024-03-01T00:00"));
      RawSweep sweep = driver.poll().orElseThrow();
      assertThat(sweep.reconstructed()).isTrue();
      assertThat(sweep.raw().map(RawSweep::measured))
          .isEqualTo(Series.of(23.45678, Double.NaN, Double.NaN));
    }
  }

  @Test
  void aFlukeWhoseMemoryGoesOnFillingHasNotOverflowed() {
    try (var wire =
        new Dialogue(
            """
        > DATA:POIN?
        < 40
        > SYST:TIME?
        < 8,0,0
        > SYST:DATE?
        < 2024,3,1
        > DATA:POIN?
        < 42
        > DATA:READ?
        < 2.345678e+01
        """)) {
      RawSweep sweep =
          new HydraDriver(wire.scpi, Dialogue.thermocouples(1, 101)).poll().orElseThrow();

      assertThat(sweep.timeS()).isZero();
      assertThat(sweep.doubt()).isEmpty();
    }
  }

  @Test
  void keithley2700AcrossTheWrapOfItsTimer() {
    try (var wire =
        new Dialogue(
            """
        > *OPT?
        < 7700,NONE
        > TRAC:NEXT?
        < 37
        > TRAC:DATA:SEL? 0,2
        < +2.25772018E+01_C,+99995.000SECS,+00000RDNG#,109INTCHAN,+2.53908043E+01C,+99995.469SECS,+00001RDNG#,110INTCHAN
        > TRAC:NEXT?
        < 37
        > TRAC:DATA:SEL? 2,2
        < +9.9E37, +5.000SECS, +2RDNG, 109, 0000LIMITS, +2.53908043E+01C, +5.469SECS, +3RDNG, 110, 0000LIMITS
        """)) {
      LoggerDriver driver =
          RingBufferDriver.model2700(wire.scpi, Dialogue.thermocouples(10, 109, 110));
      assertThat(driver.inventory()).containsExactly("cards 7700,NONE");
      assertThat(driver.poll().orElseThrow().raw().toArray())
          .containsExactly(22.5772018, 25.3908043);
      RawSweep second = driver.poll().orElseThrow();
      assertThat(second.timeS()).isEqualTo(10);
      assertThat(RawSweep.measured(second.raw().get(0))).isNaN();
    }
  }

  @Test
  void daq6510WhoseClockIsPutBackAnHour() {
    String poll =
        "> TRAC:ACT? \"defbuffer1\"\n< %1$d\n> TRAC:DATA? %1$d,%1$d,\"defbuffer1\",READ,CHAN,SEC,FRAC\n< 2.345678E+01,101,%2$d,0.250000\n";
    try (var wire =
        new Dialogue(
            String.format(Locale.ROOT, poll, 1, 1_700_003_600)
                + String.format(Locale.ROOT, poll, 2, 1_700_003_660)
                + String.format(Locale.ROOT, poll, 3, 1_700_000_120)
                + String.format(Locale.ROOT, poll, 3, 1_700_000_120)
                    .replaceFirst("(?s).*?\n> TRAC:DATA", "> TRAC:DATA")
                + String.format(Locale.ROOT, poll, 4, 1_700_000_180))) {
      LoggerDriver driver = RingBufferDriver.daq6510(wire.scpi, Dialogue.thermocouples(60, 101));
      for (int i = 0; i < 4; i++) {
        RawSweep sweep = driver.poll().orElseThrow();
        assertThat(sweep.timeS()).isEqualTo(60.0 * i);
        assertThat(sweep.raw().get(0)).isEqualTo(23.45678);
        assertThat(sweep.reconstructed()).isEqualTo(i == 2);
      }
      assertThat(wire.warnings).singleElement().asString().contains("clock was changed");
    }
  }

  @Test
  void keithley2700ReadsAStrangeStampTwiceBeforeBelievingIt() {
    try (var wire =
        new Dialogue(
            """
        > TRAC:NEXT?
        < 4
        > TRAC:DATA:SEL? 0,2
        < +2.25772018E+01C,+0.000SECS,101INTCHAN,+1.12006772E+00VDC,+0.469SECS,102INTCHAN
        > TRAC:NEXT?
        < 4
        > TRAC:DATA:SEL? 2,2
        < +2.25772018E+01C,+710.000SECS,101INTCHAN,+1.12006772E+00VDC,+10.469SECS,102INTCHAN
        > TRAC:DATA:SEL? 2,1
        < +2.25772018E+01C,+10.000SECS,101INTCHAN
        """)) {
      LoggerDriver driver = RingBufferDriver.model2700(wire.scpi, Dialogue.thermocouples(10, 101));
      assertThat(driver.poll().orElseThrow().raw().toArray()).containsExactly(22.5772018);
      assertThatThrownBy(driver::poll).hasMessageContaining("stamped 710000 ms");
    }
  }

  @Test
  void keithley2700ThatOverwritesItsStoreAndKeepsItsStampsRunning() {
    String sweep =
        "< +2.25772018E+01C,+%1$d.000SECS,101INTCHAN,+2.53908043E+01C,+%1$d.469SECS,102INTCHAN\n";
    try (var wire =
        new Dialogue(
            "> TRAC:NEXT?\n< 2\n> TRAC:DATA:SEL? 0,2\n"
                + String.format(Locale.ROOT, sweep, 0)
                + "> TRAC:POIN:ACT?\n< 2\n> TRAC:DATA:SEL? 0,1\n< +2.25772018E+01C,+10.000SECS,101INTCHAN\n"
                + "> TRAC:DATA:SEL? 0,2\n"
                + String.format(Locale.ROOT, sweep, 10)
                + "> TRAC:DATA:SEL? 0,2\n"
                + String.format(Locale.ROOT, sweep, 20))) {
      LoggerDriver driver =
          RingBufferDriver.model2700(wire.scpi, Dialogue.thermocouples(10, 101, 102));

      for (int scan = 0; scan < 3; scan++) {
        assertThat(driver.poll().orElseThrow().timeS()).isEqualTo(10.0 * scan);
      }
      assertThat(driver.poll()).as("the same scan again").isEmpty();
    }
  }

  @Test
  void daq6510InTspModeIsNotTouched() {
    try (var wire = new Dialogue("> *LANG?\n< TSP")) {
      assertThatThrownBy(
              RingBufferDriver.daq6510(wire.scpi, Dialogue.thermocouples(60, 101))::configure)
          .isExactlyInstanceOf(InstrumentException.class)
          .hasMessageContaining("TSP command set; choose SCPI");
    }
  }

  @Test
  void aPortThatStreamsLinesIsNotListenedToForLong() {
    try (var wire = new Dialogue("> *IDN?\n" + "< 1\n".repeat(5000))) {
      assertThatThrownBy(wire.scpi::connect).hasMessage("the reply to *IDN? does not end");
    }
  }
}
