package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;

/** The door, in the middle of the front wall. */
public record Door(
    @JsonPropertyDescription("Room air exchanged through the closed door's seal.")
        @JsonProperty(defaultValue = "0")
        double leakM3PerH,
    @JsonPropertyDescription("The opening's share of the front wall's width.")
        @JsonProperty(defaultValue = "1")
        double widthShare,
    @JsonPropertyDescription("The opening's share of the front wall's height.")
        @JsonProperty(defaultValue = "1")
        double heightShare) {
  public Door {
    Check.between("leak_m3_per_h", leakM3PerH, 0, 1e5);
    Check.between("width_share", widthShare, 0.01, 1);
    Check.between("height_share", heightShare, 0.01, 1);
  }
}
