package thermotwin.instruments.internal.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import thermotwin.instruments.transport.internal.Link;

/** Guards replies that have no checksum, where a spoilt or lost byte can leave a plausible one. */
public final class Agreement {
  private static final int MOST_READINGS = 5;

  private Agreement() {}

  /** For what does not change from one moment to the next: asks until an answer comes twice. */
  public static <T> T twice(Link link, Supplier<T> question) {
    Set<T> answers = new HashSet<>();
    for (int i = 0; i < MOST_READINGS; i++) {
      T answer = question.get();
      if (!answers.add(answer)) {
        return answer;
      }
    }
    throw link.garbled("another answer each time");
  }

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
