package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.ChannelInput;
import thermotwin.instruments.emulator.internal.ChannelSetup;
import thermotwin.instruments.emulator.internal.Sweep;

/** The paces, and that readings do not depend on them. */
class ClockTest {
  private static final String SCAN = "CONF:VOLT (@105,106);:TRIG:SOUR TIM;TIM 60;COUN %s;:INIT";

  @Test
  void theClockStandsAtZeroUntilTheFirstScan() {
    Desk desk = Desk.of(LoggerModel.KEYSIGHT_34972A, Pace.times(10));
    desk.passWallTime(100);
    desk.set(SCAN.formatted(1));
    desk.passWallTime(2);
    desk.set("INIT");
    assertThat(desk.clock.nowS()).isCloseTo(20, within(1e-9));
  }

  @Test
  void readingsAreTheSameAtEveryPaceAndWithoutASocket() {
    Sweep sweep =
        new Sweep(
            LoggerModel.KEYSIGHT_34972A.emulated().frontEnd(),
            Stream.of(105, 106)
                .map(c -> ChannelSetup.of(c, new ChannelInput.VoltsInput(10), 1))
                .toList());
    List<Double> expected = new ArrayList<>();
    for (int scan = 0; scan < 3; scan++) {
      expected.add(sweep.read(new Wiring(), 60 * scan, 0));
      expected.add(sweep.read(new Wiring(), 60 * scan, 1));
    }
    assertThat(expected).startsWith(1.00005e-3, 1.0001e-3, 1.06005e-3);

    for (Pace pace :
        List.of(
            Pace.paused(), Pace.times(7), Pace.onDemand(), Pace.lockStep(), Pace.lockStep(50))) {
      Desk desk = Desk.of(LoggerModel.KEYSIGHT_34972A, pace);
      String reply = desk.ask(SCAN.formatted(3) + ";FETC?");
      for (int i = 0; i < 100 && reply.isEmpty(); i++) {
        desk.passWallTime(0.37);
        reply = desk.ask("");
      }
      assertThat(Stream.of(reply.split(",", -1)).map(Double::valueOf))
          .as("%s", pace)
          .isEqualTo(expected);
    }
  }

  @Test
  void inLockStepOnlyAPollThatFindsNothingMovesTheClock() {
    Desk desk = Desk.of(LoggerModel.KEYSIGHT_34972A, Pace.lockStep()).set(SCAN.formatted("INF"));
    assertThat(desk.ask("DATA:POIN?;POIN?;:STAT:OPER:COND?;COND?")).isEqualTo("+2;+2;+16;+16");
    desk.ask("DATA:REM? 2");
    assertThat(desk.clock.nowS()).isEqualTo(0.1);
    desk.ask("DATA:POIN?");
    assertThat(desk.clock.nowS()).isEqualTo(60.1);
  }

  @Test
  void lockStepWithASpeedIsNeverAheadOfTheWallClock() {
    Desk desk = Desk.of(LoggerModel.KEYSIGHT_34972A, Pace.lockStep(60)).set(SCAN.formatted("INF"));
    desk.passWallTime(0.9);
    assertThat(desk.ask("R?")).startsWith("#231");
    assertThat(desk.ask("R?")).isEqualTo("#10");
    desk.passWallTime(0.2);
    assertThat(desk.ask("R?")).startsWith("#231");
  }

  @Test
  void onDemandAScriptThatWaitsOnACountOrAStatusGetsThere() {
    Desk desk = Desk.of(LoggerModel.KEYSIGHT_34972A, Pace.onDemand()).set(SCAN.formatted(4));
    assertThat(desk.ask("DATA:POIN?;POIN?")).isEqualTo("+2;+4");
    assertThat(desk.ask("STAT:OPER:COND?;COND?;COND?")).isEqualTo("+16;+16;+0");
  }

  @Test
  void thePaceCanChangeDuringAScan() {
    Desk desk = Desk.of(LoggerModel.KEYSIGHT_34972A, Pace.times(10)).set(SCAN.formatted("INF"));
    desk.passWallTime(1);
    desk.clock.setPace(Pace.paused());
    desk.passWallTime(100);
    assertThat(desk.ask("R? 9;R?")).endsWith(";#10");
    desk.clock.setPace(Pace.realTime());
    desk.passWallTime(5);
    assertThat(desk.clock.nowS()).isCloseTo(15, within(1e-9));
  }

  @Test
  void aScriptThatOnlyTalksToTheControllerSeesTheFurnaceHeat() {
    Desk timed = Desk.of(ControllerModel.WATLOW_F4T, new Furnace(), Pace.times(10));
    timed.set(":SOURCE:CLOOP1:SPOINT 100").passWallTime(2);
    assertThat(timed.number(":SOURCE:CLOOP1:PVALUE?")).isEqualTo(40);

    Desk asked = Desk.of(ControllerModel.WATLOW_F4T, new Furnace(), Pace.onDemand());
    asked.set(":SOURCE:CLOOP1:SPOINT 100");
    assertThat(asked.ask(":SOURCE:CLOOP1:PVALUE?;PVALUE?")).isEqualTo("30.00;40.00");
  }

  @Test
  void twoLoggersNeverAskTheTwinForAnEarlierTime() {
    List<Double> times = new ArrayList<>();
    Terminals recording =
        new Wiring() {
          @Override
          public double volts(int channel, double timeS, double cycles) {
            times.add(timeS);
            return 0;
          }
        };
    Desk first =
        new Desk(Pace.paused(), false, c -> Desk.logger(LoggerModel.KEYSIGHT_34972A, c, recording));
    first.set(SCAN.formatted("INF"));
    Desk.logger(LoggerModel.FLUKE_2638A, first.clock, recording)
        .open(first)
        .receive("ROUT:SCAN (@101:103);:TRIG:TIM 7;COUN 0;:INIT\n".getBytes(ISO_8859_1));
    first.clock.advance(600);
    assertThat(times).hasSize(2 * 10 + 3 * 86).isSorted();
  }
}
