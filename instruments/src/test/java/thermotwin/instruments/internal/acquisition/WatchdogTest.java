package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static thermotwin.instruments.internal.acquisition.Watchdog.Verdict.OVERDUE;
import static thermotwin.instruments.internal.acquisition.Watchdog.Verdict.STALLED;
import static thermotwin.instruments.internal.acquisition.Watchdog.Verdict.WAIT;

import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private double nowS;
  private final Watchdog watchdog = new Watchdog(() -> nowS);

  private Watchdog.Verdict after(double seconds, LocalDateTime clock) {
    nowS += seconds;
    watchdog.look(clock);
    return watchdog.stillNothing(60);
  }

  @Test
  void aLoggerWhoseClockStandsStillIsTimedByTheComputer() {
    assertThat(Stream.of(0, 90, 10, 90, 10).map(seconds -> after(seconds, Lab.CALENDAR)))
        .containsExactly(WAIT, WAIT, OVERDUE, WAIT, STALLED);
  }

  @Test
  void aSlowTwinIsTimedByItsOwnClock() {
    after(0, Lab.CALENDAR);

    assertThat(after(500, Lab.CALENDAR.plusSeconds(50))).isEqualTo(WAIT);
  }

  @Test
  void aClockThatIsSetForwardEndsNoScan() {
    after(0, Lab.CALENDAR);
    after(6, Lab.CALENDAR.plusDays(1));

    assertThat(after(6, Lab.CALENDAR.plusDays(1).plusSeconds(6))).isEqualTo(WAIT);
  }
}
