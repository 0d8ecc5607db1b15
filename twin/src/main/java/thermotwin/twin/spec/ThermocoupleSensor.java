package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/** A thermocouple cut from a reel. */
@JsonTypeName("thermocouple")
public record ThermocoupleSensor(
    @JsonPropertyDescription("The logger's channel number.") int channel,
    @JsonPropertyDescription("Where its tip really is.") Point positionM,
    @JsonPropertyDescription("What the tip is in or on.") @JsonProperty(defaultValue = "fluid")
        Mount mount,
    @JsonPropertyDescription("How it is made.") @JsonProperty(defaultValue = "{}") Probe probe,
    @JsonPropertyDescription("The name of its reel.") String reel,
    @JsonPropertyDescription("How far along the reel it was cut; by default the middle.")
        @Nullable Double alongReelM,
    @JsonPropertyDescription("How often it was used before.") @JsonProperty(defaultValue = "0")
        int uses,
    @JsonPropertyDescription("Earlier hours at the reel's drift_celsius.")
        @JsonProperty(defaultValue = "0")
        double hours,
    @JsonPropertyDescription("Error of the wire where it passes through the wall.")
        @JsonProperty(defaultValue = "0")
        double inhomogeneityPercent)
    implements Sensor.Contact {
  public ThermocoupleSensor {
    Check.channel(channel);
    Check.ifGiven("along_reel_m", alongReelM, 0, 1e5);
    Check.between("uses", uses, 0, 10_000);
    Check.between("hours", hours, 0, 1e6);
    Check.between("inhomogeneity_percent", inhomogeneityPercent, -10, 10);
  }

  /** {@code alongReelM}, or its default on this reel. */
  public double cutAtM(Reel from) {
    return alongReelM != null ? alongReelM : from.lengthM() / 2;
  }
}
