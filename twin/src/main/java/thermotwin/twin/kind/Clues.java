package thermotwin.twin.kind;

import java.util.List;
import thermotwin.twin.spec.Point;

/** What a plan and its log tell of equipment that has no twin. Only Thermotwin implements this. */
public interface Clues {
  /** The room of a twin that is guessed. */
  double roomCelsius();

  /** The plan's name for the equipment and its atmosphere, in small letters. */
  String words();

  /** Whether the plan says that it cools. */
  boolean cools();

  /** Whether the log is of a cycle that the equipment times itself, rather than of holds. */
  boolean runsCycle();

  /** A box around the sensors. */
  Point sizeM();

  /** The plan's control sensors, in that box. */
  List<Point> controlPositionsM();

  /** The first set-point. */
  double setpointCelsius();

  /** The first readings. */
  double startCelsius();

  /** The standard deviation of the settled readings about their trend. */
  double rippleK();
}
