package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import thermotwin.analysis.thermometry.Thermocouple;

/**
 * A reel of thermocouple wire. Its errors are departures of the Seebeck coefficient from the
 * reference function, so 0.1 % reads 0.1 K high for every 100 K above 0 °C.
 */
public record Reel(
    @JsonPropertyDescription("The letter type.") Thermocouple type,
    @JsonPropertyDescription("Its length.") @JsonProperty(defaultValue = "100") double lengthM,
    @JsonPropertyDescription("The error at the middle of the reel.")
        @JsonProperty(defaultValue = "0")
        double errorPercent,
    @JsonPropertyDescription("How much that error grows over 1000 K.")
        @JsonProperty(defaultValue = "0")
        double curvaturePercent,
    @JsonPropertyDescription("How much it grows from the first metre to the last.")
        @JsonProperty(defaultValue = "0")
        double endToEndPercent,
    @JsonPropertyDescription(
            "Drift after 100 hours at drift_celsius; it grows as the root of time.")
        @JsonProperty(defaultValue = "0")
        double driftPercent,
    @JsonPropertyDescription("The temperature of that figure; ageing doubles in speed every 50 K.")
        @JsonProperty(defaultValue = "500")
        double driftCelsius,
    @JsonPropertyDescription("Drift from the bending and cycling of each earlier use.")
        @JsonProperty(defaultValue = "0")
        double driftPerUsePercent) {
  public Reel {
    Check.between("length_m", lengthM, 0.1, 1e5);
    Check.between("error_percent", errorPercent, -10, 10);
    Check.between("curvature_percent", curvaturePercent, -10, 10);
    Check.between("end_to_end_percent", endToEndPercent, -10, 10);
    Check.between("drift_percent", driftPercent, -10, 10);
    Check.celsius("drift_celsius", driftCelsius);
    Check.between("drift_per_use_percent", driftPerUsePercent, -1, 1);
  }

  /**
   * What new wire, cut this far along the reel, reads above the truth against a junction at 0 °C.
   */
  public double errorK(double celsius, double alongM) {
    double percent =
        errorPercent
            + curvaturePercent * celsius / 1000
            + endToEndPercent * (alongM / lengthM - 0.5);
    return percent / 100 * celsius;
  }
}
