package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;

/** A logger, or the equipment's controller. */
public record Instrument(
    @JsonPropertyDescription(
            "The model that a twin emulates. Real hardware is recognised from its own identity; a Modbus unit may need to be named.")
        @Nullable String model,
    @JsonPropertyDescription("A VISA resource string or host:port; --connect overrides it.")
        @Nullable String address,
    @JsonPropertyDescription("The lab's asset number, or the serial number.") @Nullable String id,
    @JsonPropertyDescription("The name of its entry under 'certificates'.")
        @Nullable String certificate,
    @JsonPropertyDescription("The step of its indication.") @Quantity(Quantity.Kind.DIFFERENCE)
        @Nullable Double resolution,
    @JsonPropertyDescription("The lowest set-point that --drive may write.")
        @Quantity(Quantity.Kind.TEMPERATURE)
        @Nullable Double minSetpoint,
    @JsonPropertyDescription("The highest set-point that --drive may write.")
        @Quantity(Quantity.Kind.TEMPERATURE)
        @Nullable Double maxSetpoint,
    @JsonPropertyDescription(
            "Mains cycles for which a logger integrates each reading: 1 (the default), 2 or 10.")
        @Nullable Integer integrationPlc,
    @JsonPropertyDescription(
            "How long a logger may stay out of reach before the survey stops; 30 by default.")
        @Nullable Double reconnectMin,
    @JsonPropertyDescription("Its clock was wrong, so the plan's date counts and not the log's.")
        @JsonProperty(defaultValue = "false")
        boolean clockWrong,
    @JsonPropertyDescription(
            "A Modbus register map relative to the plan, for a unit that has none bundled.")
        @Nullable String registerMap,
    @JsonPropertyDescription(
            "That map's text, which replaces 'register_map' when the plan is loaded.")
        @Nullable String registerMapText) {

  public Instrument {
    Require.positive("resolution", resolution);
    // The times that every supported logger has.
    Require.that(
        integrationPlc == null || Set.of(1, 2, 10).contains(integrationPlc),
        "integration_plc",
        "must be 1, 2 or 10, not {value}",
        String.valueOf(integrationPlc));
    Require.between("reconnect_min", reconnectMin, 0.01, 43_200);
    Require.that(
        minSetpoint == null || maxSetpoint == null || minSetpoint <= maxSetpoint,
        "min_setpoint",
        "is above `max_setpoint`");
  }

  /** One whose clock is right. */
  public Instrument(
      @Nullable String model,
      @Nullable String address,
      @Nullable String id,
      @Nullable String certificate,
      @Nullable Double resolution,
      @Nullable Double minSetpoint,
      @Nullable Double maxSetpoint,
      @Nullable Integer integrationPlc,
      @Nullable Double reconnectMin) {
    this(
        model,
        address,
        id,
        certificate,
        resolution,
        minSetpoint,
        maxSetpoint,
        integrationPlc,
        reconnectMin,
        false,
        null,
        null);
  }
}
