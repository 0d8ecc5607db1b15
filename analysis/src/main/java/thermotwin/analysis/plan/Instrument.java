package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

/** A logger, or the equipment's controller. */
public record Instrument(
    @JsonPropertyDescription(
            "The model that a twin emulates. Real hardware is recognised from its own identity.")
        @Nullable String model,
    @JsonPropertyDescription("A VISA resource string or host:port; --connect overrides it.")
        @Nullable String address,
    @JsonPropertyDescription("The lab's asset number, or the serial number.") @Nullable String id,
    @JsonPropertyDescription("The name of its entry under 'certificates'.")
        @Nullable String certificate,
    @JsonPropertyDescription("The step of its indication.") @Nullable Double resolution,
    @JsonPropertyDescription("The lowest set-point that --drive may write.")
        @Nullable Double minSetpoint,
    @JsonPropertyDescription("The highest set-point that --drive may write.")
        @Nullable Double maxSetpoint) {

  public Instrument {
    Require.positive("resolution", resolution);
    Require.that(
        minSetpoint == null || maxSetpoint == null || minSetpoint <= maxSetpoint,
        "min_setpoint is above max_setpoint");
  }
}
