package thermotwin.analysis.logfile.internal.channels;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Flags the readings of a loose sensor. They are kept: nothing in the file marks them as bad. */
final class WildValues {
  private static final int NEIGHBOURS = 3;
  private static final int SEARCHED = 12;
  private static final double LEAST_JUMP_K = 10;
  private static final double ALWAYS_WILD_K = 50;
  private static final double HOTTEST_CELSIUS = 3500;

  /** A jump is this many of the channel's usual steps, and a first one this many of the next. */
  private static final int USUAL_STEPS = 10;

  private static final int STEPS_SAMPLED = 500;

  /** Where the thermocouple tables end (°C): some loggers write it for an open input. */
  private static final double END_OF_TABLES_CELSIUS = -270;

  private static final FindingType WILD =
      FindingType.warning(
          "wild-values",
          "{sensor} has {count:count wild reading|wild readings}, as from a loose sensor, kept as logged; the first is {reading} {unit} at {time_s} s.");

  private WildValues() {}

  /**
   * A reading is wild if no thermometer could give it, or if it stands far from the median of its
   * neighbours, which a ramp or a step never does.
   */
  static void flag(Column.Readings readings, Series timesS, Notes notes) {
    Channel channel = readings.channel();
    TemperatureUnit unit = channel.unit().temperature().orElseThrow();
    Series values = channel.values();
    double jump =
        Math.min(
            unit.fromKelvinDifference(ALWAYS_WILD_K),
            Math.max(unit.fromKelvinDifference(LEAST_JUMP_K), USUAL_STEPS * usualStep(values)));
    double lowest = unit.fromCelsius(-TemperatureUnit.ZERO_CELSIUS_KELVIN);
    double endOfTables = unit.fromCelsius(END_OF_TABLES_CELSIUS);
    double highest = unit.fromCelsius(HOTTEST_CELSIUS);
    if (readings.max() - readings.min() <= jump
        && readings.min() > endOfTables
        && readings.max() <= highest) {
      return;
    }
    int count = 0;
    int first = -1;
    int lookUntil = -1;
    double before = Double.NaN;
    for (int scan = 0; scan < values.size(); scan++) {
      double value = values.get(scan);
      if (Math.abs(value - before) > jump) {
        lookUntil = scan + NEIGHBOURS;
      }
      if (value < lowest
          || value > highest
          || value == endOfTables
          || (Double.isNaN(before) && opensWithAJump(values, scan, jump))
          || (scan <= lookUntil && Math.abs(value - median(values, scan)) > jump)) {
        first = count++ == 0 ? scan : first;
      }
      before = Double.isNaN(value) ? before : value;
    }
    if (count > 0) {
      notes.add(
          WILD,
          HeadingWords.quoted(channel.name()),
          count,
          Notes.number(values.get(first)),
          unit.symbol(),
          Notes.number(timesS.get(first)));
    }
  }

  /** The first reading has no neighbours before it; a ramp from it would go on. */
  private static boolean opensWithAJump(Series values, int scan, double jump) {
    if (Double.isNaN(values.get(scan))) {
      return false;
    }
    double[] next =
        values
            .slice(scan, Math.min(values.size(), scan + SEARCHED))
            .valid()
            .limit(NEIGHBOURS + 1)
            .toArray();
    return next.length > NEIGHBOURS
        && Math.abs(next[1] - next[0])
            > Math.max(jump, USUAL_STEPS * Math.abs(next[NEIGHBOURS] - next[1]));
  }

  private static double usualStep(Series values) {
    double[] steps = new double[Math.min(values.size(), STEPS_SAMPLED)];
    int count = 0;
    for (int scan = 1;
        scan < values.size() && count < steps.length;
        scan += 1 + values.size() / steps.length) {
      double step = Math.abs(values.get(scan) - values.get(scan - 1));
      if (!Double.isNaN(step)) {
        steps[count++] = step;
      }
    }
    Arrays.sort(steps, 0, count);
    return count == 0 ? 0 : steps[count / 4];
  }

  /**
   * Of a window with as many readings on either side, lest a missing one tip it on a ramp. The last
   * reading is judged by those before it.
   */
  private static double median(Series values, int scan) {
    double[] before = values.slice(Math.max(0, scan - SEARCHED), scan + 1).valid().toArray();
    double[] after =
        values.slice(scan + 1, Math.min(values.size(), scan + 1 + SEARCHED)).valid().toArray();
    int reach = Math.max(0, Math.min(NEIGHBOURS, Math.min(before.length - 1, after.length)));
    int from = Math.max(0, before.length - 1 - (scan == values.size() - 1 ? 2 : reach));
    double[] window =
        DoubleStream.concat(
                Arrays.stream(before, from, before.length), Arrays.stream(after, 0, reach))
            .sorted()
            .toArray();
    if (window.length < 3) {
      return Double.NaN;
    }
    double median = window[window.length / 2];
    if (reach == 0) {
      // A log may end on a steep ramp.
      double onRamp = 2 * values.get(scan - 1) - values.get(scan - 2);
      double value = values.get(scan);
      return Math.abs(value - onRamp) < Math.abs(value - median) ? onRamp : median;
    }
    return median;
  }
}
