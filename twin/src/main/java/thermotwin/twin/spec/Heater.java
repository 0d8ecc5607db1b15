package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;

/** The sheathed elements of each zone. */
public record Heater(
    @JsonPropertyDescription("The power of one zone.") double powerW,
    @JsonPropertyDescription("Power over surface; lower means larger, cooler elements.")
        @JsonProperty(defaultValue = "2")
        double loadingWPerCm2,
    @JsonPropertyDescription("Element diameter, which with the surface sets the mass.")
        @JsonProperty(defaultValue = "8")
        double diameterMm,
    @JsonPropertyDescription("Share of the surface that radiates into the work space.")
        @JsonProperty(defaultValue = "0")
        double exposed) {
  public Heater {
    Check.between("power_w", powerW, 1, 1e7);
    Check.between("loading_w_per_cm2", loadingWPerCm2, 0.01, 50);
    Check.between("diameter_mm", diameterMm, 0.5, 100);
    Check.between("exposed", exposed, 0, 1);
  }
}
