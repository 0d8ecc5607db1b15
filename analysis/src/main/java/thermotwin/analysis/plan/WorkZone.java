package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import thermotwin.analysis.internal.Require;

/** The volume that the survey qualifies. */
public record WorkZone(
    @JsonPropertyDescription("Width, depth and height; of the enclosing box, for a cylinder.")
        Position sizeM,
    @JsonPropertyDescription("Its corner nearest to the origin of the positions.")
        @JsonProperty(defaultValue = "[0, 0, 0]")
        Position originM,
    @JsonProperty(defaultValue = "box") Shape shape) {

  /** A horizontal cylinder runs from the door to the back. */
  public enum Shape {
    BOX,
    VERTICAL_CYLINDER,
    HORIZONTAL_CYLINDER
  }

  public WorkZone {
    Require.that(
        sizeM.x() > 0 && sizeM.y() > 0 && sizeM.z() > 0,
        "size_m",
        "must be three positive lengths");
  }

  public double volumeM3() {
    return sizeM.x() * sizeM.y() * sizeM.z() * (shape == Shape.BOX ? 1 : Math.PI / 4);
  }

  /** A position as fractions of the zone's size: 0 to 1 inside it. */
  public Position fractionOf(Position position) {
    return new Position(
        (position.x() - originM.x()) / sizeM.x(),
        (position.y() - originM.y()) / sizeM.y(),
        (position.z() - originM.z()) / sizeM.z());
  }

  /** The position at these fractions of the zone's size, to the millimetre. */
  public Position at(double x, double y, double z) {
    return new Position(
        millimetre(originM.x() + x * sizeM.x()),
        millimetre(originM.y() + y * sizeM.y()),
        millimetre(originM.z() + z * sizeM.z()));
  }

  private static double millimetre(double metres) {
    return Math.rint(metres * 1000) / 1000;
  }
}
