package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

/** Parts, racks or product, spread evenly through a box. */
public record Load(
    @JsonPropertyDescription("The whole mass.") double massKg,
    @JsonPropertyDescription("Steel 500, aluminium 900, frozen food 2000, water 4180.")
        @JsonProperty(defaultValue = "500")
        double specificHeatJPerKgK,
    @JsonPropertyDescription("The surface that the fluid washes.") double areaM2,
    @JsonPropertyDescription("Emissivity of that surface.") @JsonProperty(defaultValue = "0.6")
        double emissivity,
    @JsonPropertyDescription("The box's near corner; by default a fifth of the way in.")
        @Nullable Point fromM,
    @JsonPropertyDescription("Its far corner; by default four fifths of the way in.")
        @Nullable Point toM,
    @JsonPropertyDescription(
            "Its temperature when put in; by default the equipment's (in a steriliser, the room's).")
        @Nullable Double startCelsius) {
  public Load {
    Check.between("mass_kg", massKg, 0.001, 1e7);
    Check.between("specific_heat_j_per_kg_k", specificHeatJPerKgK, 50, 10_000);
    Check.between("area_m2", areaM2, 1e-4, 1e5);
    Check.between("emissivity", emissivity, 0, 1);
    Check.celsius("start_celsius", startCelsius);
  }

  /** {@code fromM}, or its default in equipment of this size. */
  public Point nearCornerM(Point sizeM) {
    return fromM != null ? fromM : sizeM.times(0.2);
  }

  /** {@code toM}, or its default in equipment of this size. */
  public Point farCornerM(Point sizeM) {
    return toM != null ? toM : sizeM.times(0.8);
  }

  void checkInside(Point sizeM) {
    Point near = nearCornerM(sizeM);
    Point far = farCornerM(sizeM);
    Check.inside("load.from_m", near, sizeM);
    Check.inside("load.to_m", far, sizeM);
    for (int axis = 0; axis < 3; axis++) {
      Check.that(
          far.along(axis) - near.along(axis) >= 0.001,
          "load.to_m",
          "must lie beyond `load.from_m` in every direction");
    }
  }
}
