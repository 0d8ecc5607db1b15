package thermotwin.instruments.internal.fluke.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import thermotwin.analysis.recording.Series;

/** A logger in real time, with a clock that ticks in seconds, polled once a second. */
class SweepCounterTest {
  @Property(tries = 400, seed = "3")
  void noSweepGetsAWrongNumberUnlessTheDoubtIsDeclared(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 120) int intervalS) {
    var random = new Random(seed);
    double sweepS = random.nextDouble() * 0.8 * intervalS;
    double clockPhaseS = 1000 + random.nextDouble();
    var counter = new SweepCounter(intervalS, 0, clockPhaseS);
    List<SweepCounter.Numbered> stored = new ArrayList<>();
    long removed = 0;
    int faults = 0;
    boolean drained = false;
    for (double nowS = 0; removed < 150; ) {
      long waiting = (long) Math.floor((nowS - sweepS) / intervalS) + 1 - removed;
      boolean arrival = drained && waiting == 1;
      drained = waiting == 0;
      if (waiting == 0) {
        nowS += Math.min(1, intervalS / 4.0) * (0.9 + 0.1 * random.nextDouble());
        continue;
      }
      if (counter.inDoubt() || removed < 8 || removed % 32 == 0) {
        assertThat(counter.look(Math.floor(nowS + clockPhaseS), waiting, arrival))
            .isEqualTo(SweepCounter.Drift.NONE);
      }
      if (removed > 8 && removed < 120 && random.nextDouble() < 0.05) {
        faults++;
        removed += random.nextInt(2);
        counter.readLost();
        nowS += random.nextDouble() * 4 * intervalS;
      } else {
        counter.add(Series.of((double) removed++));
        drained = waiting == 1;
        nowS += 0.02;
      }
      while (counter.readyCount() > 0) {
        stored.add(counter.take());
      }
    }
    long last = -1;
    for (SweepCounter.Numbered sweep : stored) {
      if (sweep.doubt().contains("in doubt")) {
        assertThat(intervalS).as("only a short interval leaves the count open").isLessThan(6);
        return;
      }
      assertThat((double) sweep.index()).isEqualTo(sweep.raw().get(0));
      assertThat(sweep.doubt().isEmpty()).isEqualTo(sweep.index() == last + 1);
      last = sweep.index();
    }
    assertThat(stored.size()).isGreaterThanOrEqualTo(150 - 4 * faults);
  }

  @Example
  void anHourOfDaylightSavingIsNotTakenForLostSweeps() {
    var counter = new SweepCounter(60, 0, 0);
    counter.look(1, 1, true);
    counter.add(Series.of(0));
    assertThat(counter.look(61 + 3600, 1, true)).isEqualTo(SweepCounter.Drift.JUMPED);
    counter.add(Series.of(1));
    counter.suspect();
    counter.look(121 + 3600, 1, false);
    counter.add(Series.of(2));
    for (int index = 0; index < 3; index++) {
      assertThat(counter.take()).isEqualTo(new SweepCounter.Numbered(index, Series.of(index), ""));
    }
  }

  @Example
  void atOneSecondALostReadIsAlwaysADeclaredDoubt() {
    var counter = new SweepCounter(1, 0, 0);
    counter.look(0, 1, true);
    counter.readLost();
    counter.look(1, 2, false);
    counter.add(Series.of(0));
    assertThat(counter.take().doubt()).contains("in doubt");
  }
}
