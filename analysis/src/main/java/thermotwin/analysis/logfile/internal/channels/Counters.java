package thermotwin.analysis.logfile.internal.channels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.table.Heading;

/** Recognises the columns that need not be read at all, by their heading and first rows. */
public final class Counters {
  /** The share of its steps that a counter takes at an even pace. */
  private static final double EVEN = 0.75;

  /** The most by which a sensor in whole degrees flickers. */
  private static final int FLICKER = 2;

  private Counters() {}

  /** What the column is; null if it must be read. */
  public static @Nullable String unread(Heading heading, double[] sample) {
    String text = heading.text();
    Measure unit = heading.unit();
    if (Arrays.stream(sample).anyMatch(value -> value != Math.rint(value))
        || (unit != null && unit.seconds() == 0 && unit.isKnown())) {
      return null;
    } else if (text.equals("#")
        || (HeadingWords.COUNTER.is(text)
            && !flickers(sample)
            && (!HeadingWords.hasDigit(text) || text.startsWith("Unnamed")))) {
      return "a counter or serial number";
    }
    // An alarm in words may stand for a reading that is left out.
    return sample.length > 0
            && HeadingWords.ALARM_STATE.is(text)
            && !HeadingWords.TEMPERATURE.in(text)
        ? "an alarm"
        : null;
  }

  /**
   * A sensor read in whole degrees steps down by a little, again and again. So does a counter whose
   * newest row comes first, but at an even pace throughout, and never back up.
   */
  private static boolean flickers(double[] sample) {
    int[] falls = smallSteps(sample, -1);
    if (falls.length < 2) {
      return false;
    }
    int pace = falls[1] - falls[0];
    long even =
        IntStream.range(1, falls.length).filter(i -> falls[i] - falls[i - 1] == pace).count();
    boolean countsDown =
        pace * (even + 2) >= EVEN * sample.length && even >= EVEN * (falls.length - 1);
    return !countsDown || smallSteps(sample, 1).length > 0;
  }

  /** The rows that go a little up (+1) or down (−1), other than where a count starts again. */
  private static int[] smallSteps(double[] sample, int direction) {
    return IntStream.range(1, sample.length)
        .filter(i -> Math.abs(Math.min(sample[i], sample[i - 1])) > 1)
        .filter(i -> Math.signum(sample[i] - sample[i - 1]) == direction)
        .filter(i -> Math.abs(sample[i] - sample[i - 1]) <= FLICKER)
        .toArray();
  }
}
