package thermotwin.instruments.internal.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Guards scans that have no checksum, where a spoilt byte can make another plausible temperature.
 */
public final class Agreement {
  private static final int MOST_READINGS = 5;

  private Agreement() {}

  /**
   * Reads until a scan comes twice. From a unit whose values change faster than it is asked, each
   * channel's median is taken, which is still one of its readings.
   */
  public static double[] of(Supplier<double[]> scan) {
    List<double[]> scans = new ArrayList<>();
    while (scans.size() < MOST_READINGS) {
      double[] next = scan.get();
      if (scans.stream().anyMatch(earlier -> Arrays.equals(earlier, next))) {
        return next;
      }
      scans.add(next);
    }
    return IntStream.range(0, scans.get(0).length)
        .mapToDouble(
            i -> scans.stream().mapToDouble(each -> each[i]).sorted().toArray()[MOST_READINGS / 2])
        .toArray();
  }
}
