package thermotwin.instruments.internal.driver;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import thermotwin.instruments.transport.internal.Link;

/**
 * Asks again for what a whole run depends on. A count or a clock has no fixed width, so one that
 * has lost a digit looks as good as any other.
 */
public final class Confirm {
  private static final int MAX_ASKINGS = 4;

  private Confirm() {}

  /** The answer to a question that changes nothing, once it has been given twice in a row. */
  public static <T> T twice(Link link, Supplier<T> question) {
    T answer = question.get();
    for (int asked = 1; asked < MAX_ASKINGS; asked++) {
      T again = question.get();
      if (again.equals(answer)) {
        return answer;
      }
      answer = again;
    }
    throw link.garbled("another answer each time");
  }

  /**
   * A clock, once two readings in a row agree to a second. A twin's may run too fast for that. Then
   * the second latest will do: a lost digit only makes a reading earlier, and midnight between the
   * time and the date makes at most one later.
   */
  public static LocalDateTime clock(Supplier<LocalDateTime> question) {
    List<LocalDateTime> readings = new ArrayList<>(List.of(question.get()));
    while (readings.size() < MAX_ASKINGS) {
      LocalDateTime before = readings.get(readings.size() - 1);
      LocalDateTime again = question.get();
      if (!again.isBefore(before) && !again.isAfter(before.plusSeconds(1))) {
        return again;
      }
      readings.add(again);
    }
    return readings.stream().sorted().toList().get(MAX_ASKINGS - 2);
  }
}
