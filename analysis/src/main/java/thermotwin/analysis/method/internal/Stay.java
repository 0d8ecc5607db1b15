package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * From the first scan with every sensor in the band to the last, whatever happens between. Passing
 * through the band, in an overshoot or on the way to another set-point, neither starts nor ends it.
 *
 * @param stabilised false if the sensors only ever passed through the band, or not even that; the
 *     stay is then that of their median near it
 */
record Stay(int entry, int exit, boolean stabilised) {

  /** Among the scans up to {@code limit}; empty if the readings never came near the band. */
  static Optional<Stay> find(StageTarget target, int limit) {
    List<Stay> visits = visits(target, limit, target::allInside);
    List<Stay> rests = rests(target, visits);
    if (rests.isEmpty()) {
      List<Stay> near = visits(target, limit, target::near);
      return near.stream()
          .findFirst()
          .map(first -> new Stay(first.entry, near.get(near.size() - 1).exit, false));
    }
    Stay longest = rests.stream().max(Comparator.comparingInt(Stay::scans)).orElseThrow();
    int settled = (longest.entry + longest.exit) / 2;
    int entry = visits.get(0).entry;
    int exit = visits.get(visits.size() - 1).exit;
    int restsFrom = rests.get(0).entry;
    int restsTo = rests.get(rests.size() - 1).exit;
    return Optional.of(
        new Stay(
            IntStream.range(entry, restsFrom).anyMatch(scan -> swingsOut(target, scan, settled))
                ? restsFrom
                : entry,
            IntStream.range(restsTo, exit).anyMatch(scan -> swingsOut(target, scan, settled))
                ? restsTo
                : exit,
            true));
  }

  /** The visits that neither pass through the band nor flicker at a limit just before or after. */
  private static List<Stay> rests(StageTarget target, List<Stay> visits) {
    BitSet passing = new BitSet();
    for (int i = 0; i < visits.size(); i++) {
      if (visits.get(i).passesThrough(target)) {
        passing.set(i);
        for (int k = i - 1; k >= 0 && visits.get(k).isWithin(target, visits.get(i).entry); k--) {
          passing.set(k);
        }
        for (int k = i + 1;
            k < visits.size() && visits.get(k).isWithin(target, visits.get(i).exit);
            k++) {
          passing.set(k);
        }
      }
    }
    return IntStream.range(0, visits.size())
        .filter(i -> !passing.get(i))
        .mapToObj(visits::get)
        .toList();
  }

  private boolean isWithin(StageTarget target, int scan) {
    return Math.max(target.secondsBetween(entry, scan), target.secondsBetween(scan, exit))
        <= target.stallS();
  }

  private int scans() {
    return exit - entry + 1;
  }

  /** Whether the equipment as a whole is on the side where a sensor is out: no lone spike. */
  private static boolean swingsOut(StageTarget target, int scan, int settled) {
    if (target.sideOutside(scan) == 0) {
      return false;
    }
    double common = target.level().get(scan) - target.level().get(settled);
    double way = target.sideOutside(scan) * common;
    return way > target.clearance()
        || (way > target.margin()
            && target.sensors().stream()
                .noneMatch(
                    sensor ->
                        Math.abs(sensor.at(scan) - sensor.at(settled) - common)
                            > target.clearance()));
  }

  /** In at one limit and out at the other, with no pause between. */
  private boolean passesThrough(StageTarget target) {
    int before = target.stage().lastRead(entry - 1);
    int after = target.stage().nextRead(exit + 1);
    int side = after > target.end() ? 0 : target.sideOutside(after);
    if (before < 0 || side == 0 || target.sideOutside(before) != -side) {
      return false;
    }
    for (int scan = entry; scan < exit; scan++) {
      int later = Math.max(scan + 1, target.after(scan, target.stallS()));
      if (later <= exit
          && side * (target.level().get(later) - target.level().get(scan)) <= target.margin()) {
        return false;
      }
    }
    return target.secondsBetween(entry, exit) < target.steadiness().windowS();
  }

  /** The runs of scans that meet a condition. A scan without readings breaks none. */
  private static List<Stay> visits(StageTarget target, int limit, IntPredicate condition) {
    List<Stay> visits = new ArrayList<>();
    int from = -1;
    int to = -1;
    for (int scan = 0; scan <= limit + 1; scan++) {
      if (scan <= limit && condition.test(scan)) {
        from = from < 0 ? scan : from;
        to = scan;
      } else if (from >= 0 && (scan > limit || !Double.isNaN(target.level().get(scan)))) {
        visits.add(new Stay(from, to, true));
        from = -1;
      }
    }
    return visits;
  }
}
