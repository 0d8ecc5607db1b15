package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.point.MappingPoint.Cause;
import thermotwin.analysis.method.point.MappingPoint.Event;
import thermotwin.analysis.method.point.MappingPoint.Excursion;
import thermotwin.analysis.plan.Band;

/** Finds a study's excursions, and which of them a declared door opening or power cut explains. */
final class Disturbances {
  /**
   * One sensor's time out of range.
   *
   * @param doorsS what door openings excuse, and {@code recoveriesS} the return of the power
   */
  record Totals(String name, double aboveS, double belowS, double doorsS, double recoveriesS) {}

  private final Study study;
  private final Stage stage;
  private final Band range;
  private final Band doorReach;
  private final int ambientSide;
  private final RuleBook rules;
  private final List<Declared> declared;

  /** By scan: what explains an excursion that starts in it. */
  private final @Nullable Declared[] causes;

  /** By scan: when the sensors that are out of range in it are all back; NaN if none is out. */
  private final double[] backS;

  private final List<Excursion> excursions = new ArrayList<>();
  private final List<Totals> totals = new ArrayList<>();

  /**
   * Of the study's scanned sensors.
   *
   * @param ambientSide to which the surroundings pull: up in a cold room, 0 where it may be either
   * @param doorReach the readings that air through a door can give
   */
  Disturbances(
      Study study,
      Band range,
      int ambientSide,
      Band doorReach,
      List<Declared> all,
      RuleBook rules) {
    this.study = study;
    this.stage = study.stage();
    this.range = range;
    this.ambientSide = ambientSide;
    this.doorReach = doorReach;
    this.rules = rules;
    this.declared = all.stream().filter(one -> one.touches(study)).toList();
    this.causes = new Declared[stage.scans()];
    this.backS = new double[stage.scans()];
    Arrays.fill(backS, Double.NaN);
    for (int i = declared.size() - 1; i >= 0; i--) {
      Declared one = declared.get(i);
      int from = stage.scanFrom(one.fromS());
      Arrays.fill(causes, from, Math.max(from, lastExplained(one) + 1), one);
    }
    stage.scanned().forEach(this::collect);
    excursions.sort(Comparator.comparingDouble(Excursion::fromS));
  }

  List<Excursion> excursions() {
    return excursions;
  }

  /** In the order of the scanned sensors. */
  List<Totals> totals() {
    return totals;
  }

  List<Event> events() {
    if (declared.isEmpty()) {
      return List.of();
    }
    double[] lowest = new double[stage.scans()];
    double[] highest = new double[stage.scans()];
    List<MeasuredChannel> tests = stage.tests();
    for (int scan = study.first(); scan <= study.last(); scan++) {
      int at = scan;
      lowest[scan] = Scatter.smallest(tests.stream().mapToDouble(probe -> probe.at(at)));
      highest[scan] = Scatter.largest(tests.stream().mapToDouble(probe -> probe.at(at)));
    }
    return declared.stream()
        .sorted(Comparator.comparingDouble(Declared::fromS))
        .map(one -> event(one, lowest, highest))
        .toList();
  }

  /**
   * The study's scans, by their index in the stage, that no declared test affects. A passage ends
   * on a limit, so the sensors' settling after it is not among them.
   */
  BitSet undisturbed() {
    double settlingS = 60 * rules.value("settling_min");
    int first = study.followsPassage() ? stage.scanFrom(study.startS() + settlingS) : study.first();
    int last = study.precedesTransition() ? stage.scanUpTo(study.endS() - settlingS) : study.last();
    BitSet scans = new BitSet();
    scans.set(first <= last ? first : study.first(), (first <= last ? last : study.last()) + 1);
    for (Declared one : declared) {
      double untilS = endS(one) + (one.isDoor() ? doorAllowanceS() : recoveryS());
      int from = stage.scanFrom(one.fromS());
      scans.clear(from, Math.max(from, stage.scanUpTo(untilS) + 1));
    }
    return scans;
  }

  private void collect(MeasuredChannel probe) {
    List<Excursion> own = new ArrayList<>();
    Map<Declared, Double> spentS = new HashMap<>();
    int start = -1;
    int side = 0;
    double extreme = Double.NaN;
    for (int scan = study.first(); scan <= study.last(); scan++) {
      double reading = probe.at(scan);
      int now = Double.isNaN(reading) ? side : range.sideOf(reading);
      if (now != side) {
        if (side != 0) {
          own.add(excursion(probe, start, scan, extreme, true, spentS));
        }
        start = scan;
        side = now;
        extreme = reading;
      } else if (side * (reading - extreme) > 0) {
        extreme = reading;
      }
    }
    if (side != 0) {
      own.add(excursion(probe, start, study.last(), extreme, false, spentS));
    }
    excursions.addAll(own);
    totals.add(
        new Totals(
            probe.name(),
            secondsOf(own, one -> range.sideOf(one.extreme()) > 0),
            secondsOf(own, one -> range.sideOf(one.extreme()) < 0),
            secondsOf(own, one -> one.allowed() && one.cause() == Cause.DOOR),
            spentS.entrySet().stream()
                .filter(spent -> !spent.getKey().isDoor())
                .mapToDouble(Map.Entry::getValue)
                .sum()));
  }

  private static double secondsOf(List<Excursion> own, Predicate<Excursion> which) {
    return own.stream().filter(which).mapToDouble(Excursion::durationS).sum();
  }

  /** {@code spentS} is how much of each test's allowance this sensor has used. */
  private Excursion excursion(
      MeasuredChannel probe,
      int start,
      int end,
      double extreme,
      boolean recovered,
      Map<Declared, Double> spentS) {
    double fromS = stage.timeS(start);
    double toS = stage.timeS(end);
    for (int scan = start; scan < (recovered ? end : end + 1); scan++) {
      double back = recovered ? toS : Double.POSITIVE_INFINITY;
      backS[scan] = backS[scan] > back ? backS[scan] : back;
    }
    Declared cause = range.sideOf(extreme) * ambientSide < 0 ? null : causes[start];
    if (cause == null || (cause.isDoor() && doorReach.sideOf(extreme) != 0)) {
      return new Excursion(probe.name(), fromS, toS, extreme, recovered, Cause.UNEXPLAINED, false);
    }
    boolean allowed =
        cause.isDoor()
            ? spentS.merge(cause, toS - fromS, Double::sum) <= doorAllowanceS() + ScanTimes.JITTER_S
            : spentS.merge(cause, Math.max(0, toS - cause.toS()), Math::max) <= recoveryS();
    return new Excursion(probe.name(), fromS, toS, extreme, recovered, cause.kind(), allowed);
  }

  /** With slow scans the first one after the event may come later than the lag. */
  private int lastExplained(Declared one) {
    return Math.min(
        study.last(),
        Math.max(
            stage.scanFrom(endS(one)), stage.scanUpTo(endS(one) + 60 * rules.value("lag_min"))));
  }

  /** A door that stays open, or a switch that sticks, is a test for no longer than the rule's. */
  private double endS(Declared one) {
    return one.isDoor()
        ? Math.min(one.toS(), one.fromS() + 60 * rules.value("door_allowance_min"))
        : one.toS();
  }

  private double recoveryS() {
    return 60 * rules.value("recovery_min");
  }

  private double doorAllowanceS() {
    return 60
        * Math.min(
            rules.value("door_allowance_min"),
            Objects.requireNonNullElse(
                stage.plan().mapping().doorAllowanceMin(), Double.POSITIVE_INFINITY));
  }

  private Event event(Declared one, double[] lowest, double[] highest) {
    int[] out =
        IntStream.rangeClosed(
                Math.max(study.first(), stage.scanUpTo(one.fromS())), lastExplained(one))
            .filter(scan -> !Double.isNaN(backS[scan]))
            .toArray();
    double allBackS = IntStream.of(out).mapToDouble(scan -> backS[scan]).max().orElse(one.toS());
    double inRangeS =
        out.length == 0
            ? Double.NaN
            : Math.max(0, stage.timeS(Math.max(0, out[0] - 1)) - one.fromS());
    int from = Math.max(study.first(), stage.scanFrom(one.fromS()));
    double untilS = Math.max(one.toS() + 60 * rules.value("lag_min"), allBackS);
    int to = Math.max(from, Math.min(study.last(), stage.scanFrom(untilS)) + 1);
    double low = Scatter.smallest(Arrays.stream(lowest, from, to));
    double high = Scatter.largest(Arrays.stream(highest, from, to));
    double setpoint = stage.setpoint().value();
    boolean upwards = ambientSide == 0 ? high - setpoint > setpoint - low : ambientSide > 0;
    return new Event(
        one.kind(),
        one.fromS(),
        one.toS(),
        upwards ? high : low,
        inRangeS,
        Double.isInfinite(allBackS) ? Double.NaN : Math.max(0, allBackS - one.toS()));
  }
}
