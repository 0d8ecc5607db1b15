package thermotwin.analysis.method.study;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One way of making a log. Whether it deserves a pass follows from how it is made.
 *
 * @param methods those under which it is tried
 * @param maker fills in the log and its plan, for one of the methods
 */
record Family(String name, boolean good, List<String> methods, BiConsumer<MadeLog, String> maker) {
  static List<Family> all() {
    return Stream.of(GoodHolds.ALL, BadHolds.ALL, AccuracyTests.ALL, Sterilisers.ALL, Stores.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /** The methods take turns. */
  MadeLog make(int seed) {
    MadeLog log = new MadeLog(new SplittableRandom(31L * name.hashCode() + seed));
    String method = methods.get(seed % methods.size());
    log.plan.append("method: ").append(method).append('\n');
    maker.accept(log, method);
    return log;
  }
}
