package thermotwin.analysis.method.internal.ams2750;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.plan.Ams2750Options.Instrumentation;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.PlannedChannel.Purpose;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SatOptions;
import thermotwin.analysis.recording.Recording;

/** The furnace's own sensors that a stated instrumentation type claims. */
final class ProcessSensors {
  private static final Criterion PLANNED =
      Criterion.ofPlan("instrumentation", "The plan has the sensors of the instrumentation type");
  private static final Criterion READ =
      Criterion.of("process-readings", "The control and recording sensors were read in the hold");

  private static final FindingType NOT_PLANNED =
      FindingType.notShown(
              "no-process-readings",
              PLANNED,
              "Instrumentation type {type} has {sensors}, for which the plan has no readings.")
          .advising(
              "List each as a channel with `role: process` and its `purpose`; the recorder's own file can be a second log.")
          .at("ams2750.instrumentation");
  private static final FindingType NOT_READ =
      FindingType.notShown(
              "no-process-readings",
              READ,
              "Instrumentation type {type} has {sensors}, of which the hold at {setpoint:temperature} has no readings.")
          .advising("The recorder's own file can be a second log.")
          .at("ams2750.instrumentation");
  private static final FindingType NO_LOAD_SENSOR =
      FindingType.warning(
              "no-load-sensor",
              "Instrumentation type {type} has a load sensor, and none is among the readings.")
          .at("ams2750.instrumentation");
  private static final FindingType CONTROL_UNTESTED =
      FindingType.notShown(
              "control-untested",
              PLANNED,
              "Instrumentation type {type} has a control sensor, and no pair tests one.")
          .at("sat.pairs");
  private static final FindingType OTHERS_UNTESTED =
      FindingType.notShown(
              "systems-untested",
              PLANNED,
              "Instrumentation type {type} also has {sensors}, which this test does not cover.")
          .whenJudged(false)
          .at("sat.pairs");

  private final Plan plan;
  private final String type;
  private final RuleBook.Row needs;

  private ProcessSensors(Plan plan, Instrumentation type, RuleBook rules) {
    this.plan = plan;
    this.type = Scalars.spelling(type);
    this.needs = rules.row("instrumentation", "type", FurnaceLimits.number(type));
  }

  /** Empty unless the plan states a type. */
  static Optional<ProcessSensors> of(Plan plan, RuleBook rules) {
    return Optional.ofNullable(plan.ams2750().instrumentation())
        .map(type -> new ProcessSensors(plan, type, rules));
  }

  /** A survey needs a record of each sensor; one reading of the display is no record. */
  void checkSurvey(Recording recording, List<UniformityPoint> points, Findings findings) {
    findings.require(PLANNED, READ);
    List<String> planned =
        new ArrayList<>(
            plan.channels().stream()
                .filter(channel -> channel.role() == Role.PROCESS)
                .map(PlannedChannel::name)
                .toList());
    if (!planned.contains(Plan.CONTROLLER)
        && (plan.instruments().containsKey(Plan.CONTROLLER)
            || recording.channels().stream()
                .anyMatch(column -> column.name().equals(Plan.CONTROLLER)))) {
      planned.add(Plan.CONTROLLER);
    }
    List<Message> lacking = lacking(planned, true);
    if (!plan.listsChannels()) {
      findings.notChecked(PLANNED, "No plan lists the channels.");
    } else if (!lacking.isEmpty()) {
      findings.add(NOT_PLANNED, type, lacking);
      return;
    } else {
      findings.met(
          PLANNED, "Type {type}: {sensors}.", type, planned.isEmpty() ? "the display" : planned);
    }
    if (needs.get("load") > count(planned, Purpose.LOAD)) {
      // An empty furnace has nothing to fix one to.
      findings.add(NO_LOAD_SENSOR, type);
    }
    for (int i = 0; i < points.size(); i++) {
      checkRead(points.get(i), plan.setpoints().get(i).display() != null, findings);
    }
  }

  private void checkRead(UniformityPoint point, boolean typed, Findings findings) {
    List<String> read =
        point.channels().stream()
            .filter(result -> result.role() == Role.PROCESS && !Double.isNaN(result.mean()))
            .map(result -> result.name())
            .toList();
    List<Message> lacking = lacking(read, typed);
    if (Double.isNaN(point.holdStartS())) {
      findings.notChecked(READ, "There is no hold at {setpoint:temperature}.", point.setpoint());
    } else if (!lacking.isEmpty()) {
      findings.add(NOT_READ, type, lacking, point.setpoint());
    } else {
      findings.met(READ, "Read: {sensors}.", read.isEmpty() ? "the display" : read);
    }
  }

  /** A SAT is of single systems, so those left out are named; it is void without the control. */
  void checkTest(List<SatOptions.Pair> pairs, Findings findings) {
    List<String> tested = pairs.stream().map(SatOptions.Pair::process).distinct().toList();
    List<String> recorded = tested.stream().filter(name -> !name.equals(Plan.CONTROLLER)).toList();
    List<Message> lacking = new ArrayList<>(lacking(recorded, true));
    if (needs.get("load") > count(recorded, Purpose.LOAD)) {
      lacking.add(Message.of("a load sensor"));
    }
    if (count(tested, Purpose.CONTROL) == 0) {
      findings.add(CONTROL_UNTESTED, type);
    } else if (!lacking.isEmpty()) {
      findings.add(OTHERS_UNTESTED, type, lacking);
    } else {
      findings.met(PLANNED, "Type {type}: {sensors}.", type, tested);
    }
  }

  /**
   * What the type has beyond these recorded sensors.
   *
   * @param displayed whether the display stands in for a control sensor that needs no record
   */
  private List<Message> lacking(Collection<String> recorded, boolean displayed) {
    List<Message> lacking = new ArrayList<>();
    boolean controlRecorded = needs.get("recorded") > 0;
    if (count(recorded, Purpose.CONTROL) == 0 && (controlRecorded || !displayed)) {
      lacking.add(Message.of("a {recorded:if recorded }control sensor", controlRecorded));
    }
    for (Purpose purpose : List.of(Purpose.HOT, Purpose.COLD)) {
      if (needs.get("hot_and_cold") > count(recorded, purpose)) {
        lacking.add(Message.of("a {side} recording sensor", Scalars.spelling(purpose)));
      }
    }
    long scanned = recorded.stream().filter(name -> !name.equals(Plan.CONTROLLER)).count();
    if (needs.get("further") > 0
        && (recorded.size() < 1 + needs.get("further") || scanned < needs.get("further"))) {
      lacking.add(Message.of("a further recording sensor"));
    }
    return lacking;
  }

  private long count(Collection<String> names, Purpose purpose) {
    return names.stream().filter(name -> purposeOf(plan, name) == purpose).count();
  }

  /** A process sensor of no stated purpose is taken as the control sensor. */
  static Purpose purposeOf(Plan plan, String name) {
    @Nullable Purpose stated = null;
    for (PlannedChannel channel : plan.channels()) {
      stated = channel.name().equals(name) ? channel.purpose() : stated;
    }
    return stated == null ? Purpose.CONTROL : stated;
  }
}
