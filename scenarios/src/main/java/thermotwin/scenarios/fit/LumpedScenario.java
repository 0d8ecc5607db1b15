package thermotwin.scenarios.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.twin.internal.fit.Transient;
import thermotwin.twin.spec.Lumped;
import thermotwin.twin.spec.Reel;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/** Puts a thermocouple on each measured mass of a fitted network, and plans a survey of them. */
final class LumpedScenario {
  private static final int FIRST_CHANNEL = 101;
  private static final String REEL = "wire";
  private static final double COLDEST_ROOM = -40;
  private static final double WARMEST_ROOM = 60;

  private LumpedScenario() {}

  /** Whether a twin's room can have this temperature. */
  static boolean isRoom(double celsius) {
    return celsius >= COLDEST_ROOM && celsius <= WARMEST_ROOM;
  }

  static TwinSpec twin(
      Recording measured, Lumped equipment, double ambientCelsius, double intervalS) {

    List<Sensor> sensors = new ArrayList<>();
    for (int i = 0; i < measured.channels().size(); i++) {
      sensors.add(
          RecordEditor.create(
              ThermocoupleSensor.class,
              Map.of(
                  "channel",
                  FIRST_CHANNEL + i,
                  "reel",
                  REEL,
                  "position_m",
                  Objects.requireNonNull(equipment.masses().get(i).positionM()))));
    }
    double roomCelsius = Math.min(WARMEST_ROOM, Math.max(COLDEST_ROOM, ambientCelsius));
    double stepS = Math.min(10, Math.max(0.05, intervalS));
    return RecordEditor.create(
        TwinSpec.class,
        Map.of(
            "format", 1,
            "date", StarterTwin.dateOf(measured),
            "equipment", equipment,
            "ambient", Map.of("celsius", roomCelsius, "daily_swing_k", 0.0),
            "reels", Map.of(REEL, RecordEditor.create(Reel.class, Map.of("type", Thermocouple.K))),
            "sensors", sensors,
            "resolution",
                Map.of("step_s", Double.parseDouble(String.format(Locale.ROOT, "%.0e", stepS)))));
  }

  /** A survey in the middle of the range that the fit has seen. */
  static Plan plan(Recording measured, Transient seen, Lumped equipment) {
    var range =
        seen.outputsCelsius().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    Plan plan =
        YamlFile.parse(
            "the fitted plan",
            "title: Survey of a fitted twin\nsetpoints: ["
                + Math.round((range.getMin() + range.getMax()) / 2)
                + "]\ntolerance: 5\nequipment: {service: "
                + (equipment.cools() ? "cooling" : "heating")
                + "}",
            Plan.class);
    List<PlannedChannel> channels = new ArrayList<>();
    for (Channel output : measured.channels()) {
      PlannedChannel channel = PlanParts.unlisted(output.name(), Role.TEST);
      channels.add(
          Records.with(
              Records.with(channel, "channel", FIRST_CHANNEL + channels.size()),
              "sensor",
              SensorType.K));
    }
    return Plans.rehearsable(Records.with(plan, "channels", channels));
  }
}
