package thermotwin.instruments.rack;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Draws the faults of one instrument, for all its connections together, and counts them. */
final class FaultSource {
  private final Map<LinkFaults.Kind, Integer> counts = new ConcurrentHashMap<>();
  private LinkFaults faults = LinkFaults.NONE;
  private SplittableRandom random = new SplittableRandom(0);

  void set(LinkFaults faults) {
    this.faults = faults;
    random = new SplittableRandom(faults.seed());
  }

  /** The fault of the next reply, if it has one. */
  LinkFaults.@Nullable Kind draw() {
    if (faults.chances().isEmpty()) {
      return null;
    }
    double left = random.nextDouble();
    for (LinkFaults.Kind kind : LinkFaults.Kind.values()) {
      left -= faults.chances().getOrDefault(kind, 0.0);
      if (left < 0) {
        counts.merge(kind, 1, Integer::sum);
        return kind;
      }
    }
    return null;
  }

  /** A stream for one fault's details, so that a reply's length does not shift later faults. */
  SplittableRandom details() {
    return random.split();
  }

  long delayMs() {
    return faults.delayMs();
  }

  Map<LinkFaults.Kind, Integer> counts() {
    return Map.copyOf(counts);
  }
}
