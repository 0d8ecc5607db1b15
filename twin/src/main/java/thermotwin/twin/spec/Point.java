package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonFormat;

/** Metres from the inner front, left, bottom corner: x to the right, y to the back, z upwards. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Point(double x, double y, double z) {
  public Point {
    Check.that(Double.isFinite(x + y + z), "", "a position needs three finite numbers");
  }

  /** The coordinate on axis 0 (x), 1 (y) or 2 (z). */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Point with(int axis, double value) {
    return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  public double distanceTo(Point other) {
    return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
  }

  /** The volume of a box of this size. */
  public double volume() {
    return x * y * z;
  }

  /** The surface of a box of this size. */
  public double surface() {
    return 2 * (x * y + y * z + z * x);
  }

  @Override
  public String toString() {
    return "[" + Check.text(x) + ", " + Check.text(y) + ", " + Check.text(z) + "]";
  }
}
