package thermotwin.scenarios.internal.training;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SensorType;
import thermotwin.scenarios.world.World;
import thermotwin.twin.Draw;
import thermotwin.twin.spec.Reel;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/** Fits a world with sensors from the reels that an exercise offers. */
final class WireShelf {
  private static final String CHOSEN_REEL = "chosen";

  /** A reel on offer, and the world in which it is used. */
  record Option(Exercise.Wire wire, Stock stock, World world) {}

  private WireShelf() {}

  /**
   * Cuts the test sensors from another reel, and has it calibrated. The logger stays set for the
   * plan's type.
   */
  static Option option(
      World world, List<PlannedChannel> tests, Exercise.Wire wire, long seed, int index) {
    return Papers.onFitWire(
        seed,
        index + 1L,
        draw -> option(world, tests, wire, draw, index),
        option -> option.world().plan());
  }

  private static Option option(
      World world, List<PlannedChannel> tests, Exercise.Wire wire, Draw draw, int index) {
    ThermocoupleSensor first = (ThermocoupleSensor) sensorOf(world.twin(), tests.get(0));
    Reel drawn = draw.world(world.twin()).reelOf(first);
    Reel reel =
        new Reel(
            Objects.requireNonNullElse(wire.type(), drawn.type()),
            drawn.lengthM(),
            Objects.requireNonNullElse(wire.errorPercent(), drawn.errorPercent()),
            drawn.curvaturePercent(),
            Objects.requireNonNullElse(wire.endToEndPercent(), drawn.endToEndPercent()),
            drawn.driftPercent(),
            drawn.driftCelsius(),
            Objects.requireNonNullElse(wire.driftPerUsePercent(), drawn.driftPerUsePercent()));
    Map<String, Reel> reels = new LinkedHashMap<>(world.twin().reels());
    reels.put(CHOSEN_REEL, reel);
    TwinSpec twin = Records.with(world.twin(), "reels", reels);
    for (PlannedChannel test : tests) {
      twin = withSensor(withSensor(twin, test, "reel", CHOSEN_REEL), test, "uses", wire.uses());
    }
    String key = Objects.requireNonNull(tests.get(0).certificate());
    String name = "Reel " + (char) ('A' + index);
    LocalDate due = twin.date().plusDays(wire.dueDays());
    Certificate issued =
        Objects.requireNonNull(
            World.certified(world.plan(), twin, draw).plan().certificates().get(key));
    issued =
        Records.with(
            Records.with(
                Records.with(Records.with(issued, "date", null), "due", due),
                "date",
                due.minusYears(1)),
            "number",
            "SIM-" + name.replace(' ', '-').toUpperCase(Locale.ROOT));
    Plan plan = Papers.withCertificate(world.plan(), key, issued);
    plan =
        Records.with(
            plan,
            "channels",
            plan.channels().stream()
                .map(
                    channel ->
                        channel.role() == Role.TEST
                            ? Records.with(channel, "uses", wire.uses())
                            : channel)
                .toList());
    return new Option(
        wire,
        new Stock(name, SensorType.valueOf(reel.type().name()), wire.uses(), issued),
        new World(plan, twin, world.seed()));
  }

  static Sensor sensorOf(TwinSpec twin, PlannedChannel channel) {
    return Optional.ofNullable(channel.channel())
        .flatMap(twin::sensor)
        .orElseThrow(
            () ->
                InputError.of("invalid-value", "{name} has no sensor in the twin", channel.name())
                    .refusal());
  }

  static TwinSpec withSensor(TwinSpec twin, PlannedChannel channel, String key, Object value) {
    ThermocoupleSensor old = (ThermocoupleSensor) sensorOf(twin, channel);
    return twin.withSensors(
        twin.sensors().stream()
            .map(sensor -> sensor.equals(old) ? Records.with(old, key, value) : sensor)
            .toList());
  }
}
