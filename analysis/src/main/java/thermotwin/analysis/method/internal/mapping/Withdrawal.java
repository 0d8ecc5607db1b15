package thermotwin.analysis.method.internal.mapping;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Role;

/**
 * Tells loggers that are carried out into the room from an area that fails. All must go at about
 * the same time, each within minutes, and stay out; the area's own sensors must stay in range.
 */
record Withdrawal(Stage stage, Band range, MappingRoom room, RuleBook rules) {

  /** The last scan before the first logger moves, if the log ends in a withdrawal. */
  OptionalInt start() {
    int end = stage.scans() - 1;
    if (Double.isNaN(room.halfway())
        || stage.tests().stream().noneMatch(probe -> isOut(probe.at(lastRead(probe))))) {
      return OptionalInt.empty();
    }
    List<MeasuredChannel> tests = stage.tests();
    int[] leaves = tests.stream().mapToInt(this::lastInRange).toArray();
    if (IntStream.range(0, leaves.length).anyMatch(i -> !goesOut(tests.get(i), leaves[i]))) {
      return OptionalInt.empty();
    }
    int start =
        IntStream.range(0, leaves.length)
            .map(i -> foot(tests.get(i), leaves[i]))
            .min()
            .orElseThrow();
    double lastLeavesS = stage.timeS(IntStream.of(leaves).max().orElseThrow());
    boolean inRangeUntilThen =
        IntStream.range(0, leaves.length).allMatch(i -> staysIn(tests.get(i), start, leaves[i]))
            && stage.scanned().stream()
                .filter(probe -> probe.role() == Role.PROCESS)
                .allMatch(probe -> staysIn(probe, start, end));
    boolean powerOff =
        stage.plan().mapping().powerCuts().stream()
            .anyMatch(cut -> cut.fromS() <= lastLeavesS && cut.toS() >= stage.timeS(start));
    return inRangeUntilThen
            && !powerOff
            && lastLeavesS - stage.timeS(start) <= 60 * rules.value("settling_min")
        ? OptionalInt.of(start)
        : OptionalInt.empty();
  }

  /** A logger that was stopped in range has gone too. */
  private boolean goesOut(MeasuredChannel probe, int leaves) {
    int end = lastRead(probe);
    if (leaves < 0 || leaves == end) {
      return leaves >= 0 && end < stage.scans() - 1;
    }
    int out = nextRead(probe, leaves);
    if (ScanTimes.tooLong(
        stage.timeS(out) - stage.timeS(leaves), 60 * rules.value("max_interval_min"))) {
      return false; // It may have warmed slowly while nothing was logged.
    }
    int due =
        Math.min(end, Math.max(nextRead(probe, out), stage.scanUpTo(stage.timeS(out) + withinS())));
    boolean stillOnItsWay =
        stage.timeS(end) - stage.timeS(out) <= 60 * rules.row("withdrawal").get("arrives_min")
            && room.usual().sideOf(probe.at(end)) != room.side();
    return (room.has(probe.at(end)) || stillOnItsWay)
        && probe
            .values()
            .slice(due, end + 1)
            .valid()
            .allMatch(reading -> room.side() * (reading - room.halfway()) >= 0);
  }

  /** Where it starts to move, while it is still in range. */
  private int foot(MeasuredChannel probe, int leaves) {
    int scan = leaves;
    while (scan > 0
        && stage.timeS(leaves) - stage.timeS(scan) < withinS()
        && room.side() * (probe.at(scan) - probe.at(scan - 1)) > 0) {
      scan--;
    }
    return scan;
  }

  private double withinS() {
    return 60 * rules.row("withdrawal").get("halfway_min");
  }

  private boolean staysIn(MeasuredChannel probe, int first, int last) {
    return probe.values().slice(first, last + 1).valid().noneMatch(this::isOut);
  }

  private boolean isOut(double reading) {
    return range.sideOf(reading) != 0;
  }

  private int lastInRange(MeasuredChannel probe) {
    int scan = stage.scans() - 1;
    while (scan >= 0 && (Double.isNaN(probe.at(scan)) || isOut(probe.at(scan)))) {
      scan--;
    }
    return scan;
  }

  private int lastRead(MeasuredChannel probe) {
    int scan = stage.scans() - 1;
    while (scan > 0 && Double.isNaN(probe.at(scan))) {
      scan--;
    }
    return scan;
  }

  /** The number of scans if there is none. */
  private int nextRead(MeasuredChannel probe, int after) {
    int scan = after + 1;
    while (scan < stage.scans() && Double.isNaN(probe.at(scan))) {
      scan++;
    }
    return scan;
  }
}
