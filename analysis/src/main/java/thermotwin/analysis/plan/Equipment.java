package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

/** The item under test. */
public record Equipment(
    @Nullable String name,
    @JsonPropertyDescription("The owner's asset number, or the serial number.") @Nullable String id,
    @JsonPropertyDescription("Maker and model.") @Nullable String model,
    @JsonPropertyDescription("Its condition as found.") @Nullable String condition,
    @JsonPropertyDescription(
            "Decides which way is overshoot. By default cooling below 15 °C and heating above 25 °C.")
        @Nullable Service service,
    @Nullable WorkZone workZone,
    @JsonPropertyDescription("Empty, rack or load, in words.") @Nullable String load,
    @Nullable String atmosphere,
    @JsonPropertyDescription("The controller's tuning constants and fan settings, in words.")
        @Nullable String tuning) {

  /** Which way the equipment drives the temperature. */
  public enum Service {
    HEATING,
    COOLING
  }
}
