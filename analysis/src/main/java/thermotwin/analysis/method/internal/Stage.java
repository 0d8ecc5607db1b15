package thermotwin.analysis.method.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Equipment;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Series;

/**
 * The part of a run that belongs to one set-point, corrected for that set-point. It is empty if the
 * run never got there.
 *
 * @param index of the set-point in the plan
 * @param level the median of the test sensors in each scan; NaN where none of them has a reading
 */
public record Stage(
    Plan plan, int index, Series timesS, List<MeasuredChannel> probes, Series level) {
  public Stage {
    probes = List.copyOf(probes);
  }

  public SetPoint setpoint() {
    return plan.setpoints().get(index);
  }

  public int scans() {
    return timesS.size();
  }

  public double timeS(int scan) {
    return timesS.get(scan);
  }

  public List<MeasuredChannel> tests() {
    return probes.stream().filter(probe -> probe.role() == Role.TEST).toList();
  }

  /** Test and process sensors, with the controller's display. */
  public List<MeasuredChannel> sensors() {
    return probes.stream().filter(probe -> probe.role() != Role.AUXILIARY).toList();
  }

  /** Test and process sensors that are read in every scan. */
  public List<MeasuredChannel> scanned() {
    return probes.stream()
        .filter(probe -> probe.role() != Role.AUXILIARY && !probe.polled())
        .toList();
  }

  public Optional<MeasuredChannel> named(String name) {
    return probes.stream().filter(probe -> probe.name().equals(name)).findFirst();
  }

  /** The same scans and level, with other probes. */
  public Stage withProbes(List<MeasuredChannel> others) {
    return new Stage(plan, index, timesS, others, level);
  }

  /** Without some probes, which then have no part in the level either. */
  Stage without(Predicate<MeasuredChannel> unwanted) {
    List<MeasuredChannel> others = probes.stream().filter(unwanted.negate()).toList();
    return others.size() == probes.size()
        ? this
        : new Stage(plan, index, timesS, others, Stages.level(timesS, others));
  }

  public Optional<MeasuredChannel> display() {
    return probes.stream().filter(MeasuredChannel::polled).findFirst();
  }

  /** +1 if the previous set-point is higher, −1 if lower, 0 if there is none. */
  public int sideOfPrevious() {
    return sideOf(index - 1);
  }

  public int sideOfNext() {
    return sideOf(index + 1);
  }

  private int sideOf(int other) {
    return other < 0 || other >= plan.setpoints().size()
        ? 0
        : (int) Math.signum(plan.setpoints().get(other).value() - setpoint().value());
  }

  /** Whether no scanned sensor reads outside a band. */
  public boolean allWithin(Band band, int scan) {
    return scanned().stream().allMatch(sensor -> band.sideOf(sensor.at(scan)) == 0);
  }

  /** The limit that must never be crossed: +1 for the upper, −1 for a freezer's lower. */
  public int overshootSide(Band band) {
    return plan.serviceAt(setpoint().value())
        .map(service -> service == Equipment.Service.HEATING ? 1 : -1)
        .orElseGet(() -> band.sideOf(level.valid().findFirst().orElse(Double.NaN)) > 0 ? -1 : 1);
  }

  /** The first scan at or after a time; {@link #scans()} if there is none. */
  public int scanFrom(double timeS) {
    return ScanTimes.scanFrom(timesS, timeS);
  }

  /** The last scan at or before a time; −1 if there is none. */
  public int scanUpTo(double timeS) {
    return ScanTimes.scanAfter(timesS, timeS) - 1;
  }

  /** The first scan from {@code scan} on in which a test sensor reads; {@link #scans()} if none. */
  public int nextRead(int scan) {
    int next = scan;
    while (next < scans() && Double.isNaN(level.get(next))) {
      next++;
    }
    return next;
  }

  /** The last scan up to {@code scan} in which a test sensor reads; −1 if none. */
  public int lastRead(int scan) {
    int last = scan;
    while (last >= 0 && Double.isNaN(level.get(last))) {
      last--;
    }
    return last;
  }

  /** The first scan with a reading after a hold's {@code last}; that itself if there is none. */
  public int readAfter(int last) {
    int next = nextRead(last + 1);
    return next < scans() ? next : last;
  }

  /** The results of the test and process sensors over a hold. */
  public List<ChannelResult> results(int first, int last) {
    return sensors().stream()
        .map(probe -> probe.result(first, last))
        .filter(result -> !result.name().equals(Plan.CONTROLLER) || !Double.isNaN(result.mean()))
        .toList();
  }
}
