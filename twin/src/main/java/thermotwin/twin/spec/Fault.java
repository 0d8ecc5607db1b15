package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.thermometry.Thermocouple;

/** Something wrong with the wiring or the equipment, for a time or for good. */
public record Fault(
    @JsonPropertyDescription("What is wrong.") Kind kind,
    @JsonPropertyDescription("The channel, for a fault of a sensor.") @Nullable Integer channel,
    @JsonPropertyDescription("The second channel of swapped-channels.")
        @Nullable Integer otherChannel,
    @JsonPropertyDescription(
            "The zone, from 1, of failed-element or control-drift; by default the first.")
        @Nullable Integer zone,
    @JsonPropertyDescription(
            "The wire really used, for wrong-type or wrong-extension (by default copper).")
        @Nullable Thermocouple type,
    @JsonPropertyDescription("From 0 to 1; each kind has its own default.")
        @Nullable Double severity,
    @JsonPropertyDescription("When it starts.") @JsonProperty(defaultValue = "0") double fromMin,
    @JsonPropertyDescription("When it ends; by default never.") @Nullable Double untilMin,
    @JsonPropertyDescription("The time after which it repeats, as a door opened every hour.")
        @Nullable Double everyMin) {
  /** The part that a fault belongs to. */
  public enum Target {
    /** Any sensor's wiring. */
    CHANNEL,
    /** A thermocouple or a Pt100. */
    PROBE,
    THERMOCOUPLE,
    LOGGER,
    ZONE,
    EQUIPMENT;

    public boolean needsChannel() {
      return this == CHANNEL || this == PROBE || this == THERMOCOUPLE;
    }
  }

  /** What is wrong. docs/twins.md says what severity means for each. */
  public enum Kind {
    OPEN_CIRCUIT(Target.CHANNEL, 1),
    INTERMITTENT(Target.CHANNEL, 0.3),
    REVERSED(Target.THERMOCOUPLE, 1),
    SHORTED(Target.CHANNEL, 1),
    WRONG_TYPE(Target.THERMOCOUPLE, 1),
    WRONG_EXTENSION(Target.THERMOCOUPLE, 0.5),
    SWAPPED_CHANNELS(Target.CHANNEL, 1),
    SENSOR_FALLEN(Target.PROBE, 1),
    TOUCHING_WALL(Target.PROBE, 1),
    LOGGER_DRAUGHT(Target.LOGGER, 0.5),
    FAILED_ELEMENT(Target.ZONE, 1),
    SLOW_FAN(Target.EQUIPMENT, 0.7),
    LEAKING_SEAL(Target.EQUIPMENT, 0.5),
    DOOR_OPEN(Target.EQUIPMENT, 1),
    BAD_TUNING(Target.EQUIPMENT, 0.7),
    CONTROL_DRIFT(Target.ZONE, 0.3),
    POWER_CUT(Target.EQUIPMENT, 1),
    AIR_IN_STERILIZER(Target.EQUIPMENT, 0.7),
    ICED_EVAPORATOR(Target.EQUIPMENT, 0.8);

    private final Target target;
    private final double defaultSeverity;

    Kind(Target target, double defaultSeverity) {
      this.target = target;
      this.defaultSeverity = defaultSeverity;
    }

    public Target target() {
      return target;
    }

    /** As written in a file. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Fault {
    belongs("channel", channel, kind, kind.target().needsChannel(), true);
    belongs("other_channel", otherChannel, kind, kind == Kind.SWAPPED_CHANNELS, true);
    belongs("zone", zone, kind, kind.target() == Target.ZONE, false);
    boolean wrongType = kind == Kind.WRONG_TYPE;
    belongs("type", type, kind, wrongType || kind == Kind.WRONG_EXTENSION, wrongType);
    Check.that(
        otherChannel == null || !otherChannel.equals(channel),
        "other_channel",
        "must differ from `channel`");
    Check.ifGiven("severity", severity, 0, 1);
    Check.between("from_min", fromMin, 0, 1e7);
    Check.that(untilMin == null || untilMin > fromMin, "until_min", "must come after `from_min`");
    Check.that(
        everyMin == null || (untilMin != null && everyMin > untilMin - fromMin),
        "every_min",
        "needs `until_min`, and must be longer than the fault lasts");
  }

  /** A lasting fault of the logger, the equipment or its first zone. */
  public static Fault of(Kind kind) {
    return new Fault(kind, null, null, null, null, null, 0, null, null);
  }

  /** A lasting fault of one channel. */
  public static Fault on(int channel, Kind kind) {
    return new Fault(kind, channel, null, null, null, null, 0, null, null);
  }

  /** The severity given, or the kind's default. */
  public double strength() {
    return severity != null ? severity : kind.defaultSeverity;
  }

  private static void belongs(
      String key, @Nullable Object value, Kind kind, boolean applies, boolean required) {
    if (value == null ? applies && required : !applies) {
      throw Check.refusal(
          key,
          value == null ? "is needed for {kind}" : "does not apply to {kind}",
          kind.toString());
    }
  }
}
