package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * The channels that give numbers without measuring: frozen ones and copies. It needs no method, and
 * keeps no readings of its own.
 *
 * @param loggerFrozen the words for a stretch in which every test sensor repeats its reading
 */
public record SensorFaults(List<Fault> faults, Optional<Message> loggerFrozen) {
  public static final Criterion WORKING =
      Criterion.of("sensors-working", "The sensors work throughout");
  public static final SensorFaults NONE = new SensorFaults(List.of(), Optional.empty());

  private static final FindingType FROZEN_LOGGER =
      FindingType.notShown("frozen-logger", WORKING, "{what}");

  /**
   * One channel that does not count.
   *
   * @param code {@code frozen-sensor} or {@code copied-column}
   */
  public record Fault(MeasuredChannel probe, String code, Message what) {}

  public SensorFaults {
    faults = List.copyOf(faults);
  }

  /** Among a stage's scanned sensors. */
  public static SensorFaults find(Stage stage, int first, int last, RuleBook rules) {
    return find(stage.timesS(), stage.scanned(), first, last, stage.plan().unit(), rules);
  }

  /**
   * The faults that touch scans {@code first} to {@code last}. Give the scans around those too: a
   * ramp or cool-down shows most clearly what does not follow.
   *
   * @param probes of one quantity; all but the process sensors are compared with each other
   */
  public static SensorFaults find(
      Series timesS,
      List<MeasuredChannel> probes,
      int first,
      int last,
      TemperatureUnit unit,
      RuleBook rules) {
    if (first >= last || probes.isEmpty()) {
      return NONE;
    }
    List<MeasuredChannel> peers =
        probes.stream().filter(probe -> probe.role() != Role.PROCESS).toList();
    Digits digits = new Digits(peers, unit);
    List<Fault> faults = new ArrayList<>(new Copies(probes, first, last, digits, rules).find());
    Standstills standstills = new Standstills(timesS, peers, first, last, digits, rules);
    Optional<Standstills.Run> repeated =
        // A lone test sensor may stand still, so the process sensors must show it too.
        (peers.size() > 1
                ? standstills
                : new Standstills(timesS, probes, first, last, digits, rules))
            .ofLogger();
    for (MeasuredChannel probe : repeated.isPresent() ? List.<MeasuredChannel>of() : probes) {
      if (faults.stream().noneMatch(fault -> fault.probe().name().equals(probe.name()))) {
        standstills
            .of(probe)
            .map(
                run ->
                    Message.of(
                        "{sensor} repeats one reading from {from:clock} to {to:clock}, where a working sensor would have moved.",
                        probe.name(),
                        timesS.get(run.from()),
                        timesS.get(run.to())))
            .ifPresent(what -> faults.add(new Fault(probe, "frozen-sensor", what)));
      }
    }
    return new SensorFaults(
        faults,
        repeated.map(
            run ->
                Message.of(
                    "Every test sensor repeats its reading from {from:clock} to {to:clock}, though they moved until then: the logger was frozen.",
                    timesS.get(run.from()),
                    timesS.get(run.to()))));
  }

  /** Gives the evidence that none of this many sensors is silent, frozen or a copy. */
  public static void allWork(int sensors, Findings findings) {
    findings.met(
        WORKING,
        "{sensors:count sensor is|sensors are} neither silent, frozen nor copied.",
        sensors);
  }

  public boolean isEmpty() {
    return faults.isEmpty() && loggerFrozen.isEmpty();
  }

  /** Whether a channel is frozen or a copy. A frozen logger is no fault of its channels. */
  public boolean has(MeasuredChannel probe) {
    return faults.stream().anyMatch(fault -> fault.probe().name().equals(probe.name()));
  }

  /**
   * Rules out a pass for a frozen logger, and says what is wrong with each channel. How many
   * channels may fail is the method's decision, so those are warnings.
   */
  public void explain(Findings findings) {
    loggerFrozen.ifPresent(what -> findings.add(FROZEN_LOGGER, what));
    faults.forEach(
        fault -> findings.add(FindingType.warning(fault.code(), "{what}"), fault.what()));
  }
}
