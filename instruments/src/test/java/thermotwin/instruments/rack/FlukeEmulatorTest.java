package thermotwin.instruments.rack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import thermotwin.instruments.emulator.Pace;

/** The dialogues of public 2638A and 1586A clients. */
class FlukeEmulatorTest {
  private final Desk hydra = Desk.of(LoggerModel.FLUKE_2638A);

  @Test
  void answersWhatClientsAskOnConnecting() {
    assertThat(hydra.raw("*IDN?\r")).matches("FLUKE,2638A,\\d+,.*SIM\r\n");
    assertThat(hydra.ask("*OPT?")).startsWith("2638A-100,1,");
    assertThat(hydra.ask("CALibrate:MODule:DATE? 1")).matches("\\d+,\\d+,\\d+");
    assertThat(hydra.ask("SYSTem:MODule:CONFigure:SNUM? 1")).matches("\\d{8}");
    assertThat(hydra.ask("SYST:DATE?;TIME?;:MEM:LOG:NFIL?")).isEqualTo("2026,3,2;8,0,0;0");
  }

  @Test
  void namingASensorSelectsItAndSweepsComeOutWholeWithNoTime() {
    hydra.set(
        "TEMP:TC:TYPE K,(@101, 104)",
        "TEMP:FRTD:TYPE A385,(@103)",
        "FUNC \"VOLT:DC\" ,(@102)",
        "RATE SLOW",
        "ROUT:SCAN (@101:104)",
        "TRIG:TIM 5",
        "TRIG:COUN 0",
        "INIT");
    hydra.clock.advance(10.5);

    assertThat(hydra.ask("DATA:POIN?")).as("the third sweep is unfinished").isEqualTo("2");
    assertThat(hydra.ask("DATA:READ?"))
        .matches(
            "(9\\.99\\d+e\\+01|1\\.000\\d+e\\+02),1\\.964400e-02,1\\.000\\d{3}e\\+02,9\\.900000e\\+37");
    assertThat(hydra.ask("DATA:POIN?")).isEqualTo("1");
    assertThat(hydra.errorOf("RATE FAST")).isEqualTo(527);
  }

  @Test
  void theSweepBitIsAnEventThatReadingClears() {
    Desk served = Desk.of(LoggerModel.FLUKE_2638A, Pace.realTime());
    served.set(
        "CONF:CURR 0.1, 1e-5, (@121)",
        "CALC:SCAL:OFFS -148.4, (@121)",
        "CALC:SCAL:STAT ON, (@121)");
    served.set("TRIG:TIMER 5", "TRIG:COUNT 2", "*CLS", "INIT;*OPC");
    assertThat(served.ask("STAT:OPER?")).isEqualTo("0");
    served.passWallTime(1);
    assertThat(served.ask("STAT:OPER?;OPER?;*ESR?")).isEqualTo("16;0;0");
    served.passWallTime(5);
    assertThat(served.ask("STAT:OPER?;*ESR?;:DATA:READ?")).isEqualTo("272;1;-1.484000e+02");
  }

  @Test
  void anEmptyMemoryGivesTheNoDataValueAndAnError() {
    assertThat(hydra.ask("DATA:READ?;:SYST:ERR?"))
        .isEqualTo("9.910000e+37;603,\"Data not available\"");
  }

  @Test
  void aFullMemoryDropsTheOldestSweep() {
    hydra.set("ROUT:SCAN (@201:220)", "TRIG:TIM 10", "TRIG:COUN 0", "INIT");
    hydra.clock.advance(37_510);
    assertThat(hydra.ask("DATA:POIN?;:STAT:QUES:COND?")).isEqualTo("3750;4096");
    assertThat(hydra.ask("DATA:READ?")).startsWith("1.010060e-03,");
  }

  @Test
  void aRebootEndsTheScanUnlessItIsSetToResume() {
    hydra.set("ROUT:SCAN (@105)", "TRIG:TIM 10", "TRIG:COUN 0", "ROUT:SCAN:RES ON", "INIT");
    hydra.clock.advance(35);
    hydra.device.reboot();
    assertThat(hydra.ask("*ESR?;:STAT:OPER:COND?;:DATA:POIN?")).isEqualTo("128;256;0");
    hydra.set("ROUT:SCAN:RES OFF");
    hydra.device.reboot();
    assertThat(hydra.ask("STAT:OPER:COND?;:TRIG:COUN?")).isEqualTo("0;1");
  }
}
