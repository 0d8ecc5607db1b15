package thermotwin.scenarios.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Equipment.Service;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.recording.Recording;
import thermotwin.twin.internal.kinds.EquipmentKinds;
import thermotwin.twin.kind.Clues;
import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Pt100Sensor;
import thermotwin.twin.spec.Reel;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/** First guesses at a twin for a plan that has none: a box around the sensors, of typical build. */
final class StarterTwin {
  static final double ROOM_CELSIUS = 22;
  private static final LocalDate UNDATED = LocalDate.of(2026, 1, 1);

  /** The phases of a cycle last seconds. */
  private static final double CYCLE_STEP_S = 0.5;

  private static final int MOST_ZONES = 12;

  private record Seen(
      double roomCelsius,
      String words,
      boolean cools,
      boolean runsCycle,
      Point sizeM,
      List<Point> controlPositionsM,
      double setpointCelsius,
      double startCelsius,
      double rippleK)
      implements Clues {}

  private final Plan plan;
  private final List<PlannedChannel> sensors;
  private final Point shiftM;
  private final Point sizeM;

  /** The plan must have been through {@link Plans#wired}. */
  StarterTwin(Plan plan) {
    this.plan = plan;
    sensors = plan.channels().stream().filter(Plans::isThermometer).toList();
    double[] shift = new double[3];
    double[] size = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      var range =
          sensors.stream()
              .filter(each -> each.role() == Role.TEST)
              .mapToDouble(each -> planned(each).along(along))
              .summaryStatistics();
      var all =
          sensors.stream()
              .filter(each -> each.positionM() != null)
              .mapToDouble(each -> planned(each).along(along))
              .summaryStatistics();
      // Positions that start clear of zero are taken to be measured from the chamber's corner.
      shift[axis] =
          all.getMin() > 0 ? 0 : Math.max(0.05, 0.1 * (all.getMax() - all.getMin())) - all.getMin();
      size[axis] =
          Math.max(
              0.1,
              Math.max(
                  range.getMax() + range.getMin() + 2 * shift[axis],
                  all.getMax() + shift[axis] + 0.01));
    }
    shiftM = new Point(shift[0], shift[1], shift[2]);
    sizeM = new Point(size[0], size[1], size[2]);
  }

  /** The day for a twin made from this log. */
  static LocalDate dateOf(Recording log) {
    return log.start() == null ? UNDATED : log.start().toLocalDate();
  }

  private static Point planned(PlannedChannel channel) {
    Position at = Objects.requireNonNull(channel.positionM());
    return new Point(at.x(), at.y(), at.z());
  }

  private Point position(PlannedChannel channel) {
    if (channel.positionM() == null) {
      return sizeM.times(0.5);
    }
    Point at = planned(channel);
    return new Point(at.x() + shiftM.x(), at.y() + shiftM.y(), at.z() + shiftM.z());
  }

  /** One twin for each build that the plan and the log allow. */
  List<TwinSpec> candidates(LoggedCourse course, LocalDate date) {
    double setpoint = course.stages.get(0).setpointCelsius();
    Clues clues =
        new Seen(
            ROOM_CELSIUS,
            (plan.equipment().name() + " " + plan.equipment().atmosphere())
                .toLowerCase(Locale.ROOT),
            plan.serviceAt(plan.unit().fromCelsius(setpoint)).orElse(Service.HEATING)
                == Service.COOLING,
            MethodProviders.of(plan).judgesCycles(),
            sizeM,
            sensors.stream()
                .filter(each -> each.purpose() == PlannedChannel.Purpose.CONTROL)
                .map(this::position)
                .distinct()
                .limit(MOST_ZONES)
                .toList(),
            setpoint,
            course.level[0],
            course.rippleK());
    Map<String, Object> keys = new HashMap<>();
    keys.put("format", 1);
    keys.put("date", date);
    keys.put("reels", reels());
    keys.put("sensors", sensors.stream().map(this::sensor).toList());
    if (clues.runsCycle()) {
      keys.put("resolution", Map.of("step_s", CYCLE_STEP_S));
    }
    List<TwinSpec> twins = new ArrayList<>();
    for (Equipment equipment : EquipmentKinds.guesses(clues)) {
      keys.put("equipment", equipment);
      twins.add(RecordEditor.create(TwinSpec.class, keys));
    }
    return twins;
  }

  /** Each thermocouple type has a reel of perfect wire. */
  private Map<String, Reel> reels() {
    Map<String, Reel> reels = new LinkedHashMap<>();
    for (PlannedChannel sensor : sensors) {
      Objects.requireNonNull(sensor.sensor())
          .thermocouple()
          .ifPresent(
              type ->
                  reels.put(reelOf(sensor), RecordEditor.create(Reel.class, Map.of("type", type))));
    }
    return reels;
  }

  private static String reelOf(PlannedChannel sensor) {
    return "type-" + sensor.sensor();
  }

  private Sensor sensor(PlannedChannel planned) {
    Map<String, Object> keys = new HashMap<>();
    keys.put("channel", Objects.requireNonNull(planned.channel()));
    keys.put("position_m", position(planned));
    if (planned.role() == Role.PROCESS) {
      keys.put("probe", Map.of("diameter_mm", 3.0, "sheathed", true));
    }
    if (planned.sensor() == SensorType.PT100) {
      keys.put("wires", planned.wires());
      return RecordEditor.create(Pt100Sensor.class, keys);
    }
    keys.put("reel", reelOf(planned));
    return RecordEditor.create(ThermocoupleSensor.class, keys);
  }
}
