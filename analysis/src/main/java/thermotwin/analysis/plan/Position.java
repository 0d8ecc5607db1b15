package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Metres from the chamber's bottom left corner at the door: to the right, to the back, and up. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Position(double x, double y, double z) {
  public double distanceTo(Position other) {
    return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
  }
}
