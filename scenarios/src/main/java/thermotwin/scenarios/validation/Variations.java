package thermotwin.scenarios.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.thermometry.FixedPoint;
import thermotwin.analysis.uncertainty.DecisionRule;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.internal.kinds.EquipmentKinds;
import thermotwin.twin.spec.Scatter;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/** The changes that a what-if can make. Those with a name alter plan and twin together. */
final class Variations {
  private static final String PLAN = "plan.";
  private static final String TWIN = "twin.";
  private static final List<String> NAMES =
      List.of(
          "sensors",
          "wire-class",
          "wire-uses",
          "hold-min",
          "guard-band",
          "fixed-points",
          PLAN + "KEY",
          TWIN + "KEY");

  /** Tolerances of types K and N in IEC 60584-1, in percent of the reading, by class from 1. */
  private static final List<Double> CLASS_PERCENT = List.of(0.4, 0.75);

  /** Makers keep well inside a class: its tolerance is taken as this many standard deviations. */
  private static final double DEVIATIONS_IN_CLASS = 4;

  private final String name;
  private final Plan plan;
  private final TwinSpec twin;

  Variations(Scenario scenario) {
    name = scenario.name();
    plan = scenario.plan();
    twin = scenario.twin();
  }

  Scenario with(String key, String value) {
    if (key.startsWith(PLAN)) {
      return Scenario.of(
          name, RecordEditor.withYaml(plan, key.substring(PLAN.length()), value), twin);
    } else if (key.startsWith(TWIN)) {
      return Scenario.of(
          name, plan, RecordEditor.withYaml(twin, key.substring(TWIN.length()), value));
    }
    return switch (key.replace('_', '-')) {
      case "sensors" -> sensors(whole(value, 1, 200));
      case "wire-class" -> wireClass(whole(value, 1, CLASS_PERCENT.size()));
      case "wire-uses" -> wireUses(whole(value, 0, 10_000));
      case "hold-min" -> with(PLAN + "hold_min", value);
      case "guard-band" -> guardBand(Scalars.number(value));
      case "fixed-points" -> fixedPoints(value);
      default -> ofEquipment(key, value);
    };
  }

  /** One that the kind of equipment names. */
  private Scenario ofEquipment(String key, String value) {
    Map<String, String> paths =
        new TreeMap<>(EquipmentKinds.of(twin.equipment()).provider().whatIfs());
    String path = paths.get(key.replace('_', '-'));
    if (path == null) {
      throw Unknown.error(
              "what-if", key, Stream.concat(NAMES.stream(), paths.keySet().stream()).toList())
          .refusal();
    }
    return with(TWIN + "equipment." + path, value);
  }

  private Scenario sensors(int count) {
    return new SensorCount(name, plan, twin).of(count);
  }

  /** Scales all that is wrong with new wire. The budget stays, since it is what is being tried. */
  private Scenario wireClass(int wireClass) {
    requireThermocouples();
    Scatter old = twin.scatter();
    double percent = CLASS_PERCENT.get(wireClass - 1) / DEVIATIONS_IN_CLASS;
    double scale = old.reelPercent() == 0 ? 1 : percent / old.reelPercent();
    Scatter scatter = Records.with(old, "reel_percent", percent);
    scatter = Records.with(scatter, "curvature_percent", scale * old.curvaturePercent());
    scatter = Records.with(scatter, "end_to_end_percent", scale * old.endToEndPercent());
    scatter = Records.with(scatter, "inhomogeneity_percent", scale * old.inhomogeneityPercent());
    return Scenario.of(name, plan, Records.with(twin, "scatter", scatter));
  }

  /**
   * Earlier uses of every test thermocouple; none is single-use wire, which has no hours either.
   */
  private Scenario wireUses(int uses) {
    Set<Integer> numbers = requireThermocouples();
    List<PlannedChannel> channels =
        plan.channels().stream()
            .map(
                channel ->
                    numbers.contains(channel.channel())
                        ? Records.with(channel, "uses", uses)
                        : channel)
            .toList();
    List<Sensor> sensors =
        twin.sensors().stream()
            .map(
                sensor ->
                    sensor instanceof ThermocoupleSensor couple
                            && numbers.contains(couple.channel())
                        ? Records.with(
                            Records.with(couple, "uses", uses),
                            "hours",
                            uses == 0 ? 0 : couple.hours())
                        : sensor)
            .toList();
    return Scenario.of(name, Records.with(plan, "channels", channels), twin.withSensors(sensors));
  }

  private Scenario guardBand(double multiple) {
    DecisionRule.Rule rule =
        plan.decision().rule() == DecisionRule.Rule.FOUR_WAY
            ? DecisionRule.Rule.FOUR_WAY
            : DecisionRule.Rule.GUARD_BAND;
    DecisionRule decision = multiple == 0 ? DecisionRule.SIMPLE : new DecisionRule(rule, multiple);
    return Scenario.of(name, Records.with(plan, "decision", decision), twin);
  }

  /** A scale through so many of the cells, spread evenly from the coldest to the hottest. */
  private Scenario fixedPoints(String text) {
    List<RadiationOptions.Cell> cells = plan.radiation().cells();
    if (cells.isEmpty()) {
      throw InputError.of("what-if-unfit", "the plan has no fixed-point cells").refusal();
    }
    int count = whole(text, 1, cells.size());
    List<FixedPoint> scale =
        IntStream.range(0, count)
            .mapToObj(i -> cells.get(i * (cells.size() - 1) / Math.max(1, count - 1)).cell())
            .toList();
    return Scenario.of(
        name,
        Records.with(plan, "radiation", Records.with(plan.radiation(), "scale", scale)),
        twin);
  }

  /** The channel numbers of the test thermocouples. */
  private Set<Integer> requireThermocouples() {
    Set<Integer> numbers = new HashSet<>();
    for (PlannedChannel channel : plan.channels()) {
      Integer number = channel.channel();
      if (channel.role() == Role.TEST
          && number != null
          && twin.sensor(number).orElse(null) instanceof ThermocoupleSensor) {
        numbers.add(number);
      }
    }
    if (numbers.isEmpty()) {
      throw InputError.of("what-if-unfit", "no test sensor is a thermocouple").refusal();
    }
    return numbers;
  }

  private static int whole(String text, int least, int most) {
    if (!text.matches("[0-9]{1,6}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw InputError.of(
              "out-of-range", "it must be a whole number from {least} to {most}", least, most)
          .refusal();
    }
    return Integer.parseInt(text);
  }
}
