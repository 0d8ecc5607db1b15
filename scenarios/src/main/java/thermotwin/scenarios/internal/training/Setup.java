package thermotwin.scenarios.internal.training;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.plan.Position;

/**
 * What the trainee has prepared.
 *
 * @param reel the name of the wire chosen, if there is a choice
 * @param positions of the test sensors that have been placed, by name
 * @param sensorCorrection as entered, for the first set-point
 */
public record Setup(
    @Nullable String reel,
    Map<String, Position> positions,
    double sensorCorrection,
    double loggerCorrection) {
  public Setup {
    positions = Map.copyOf(positions);
    if (!Double.isFinite(sensorCorrection + loggerCorrection)) {
      throw InputError.of("not-a-number", "a correction must be a number").exception();
    }
  }

  public Setup withReel(String name) {
    return new Setup(name, positions, sensorCorrection, loggerCorrection);
  }

  /** With a sensor moved, or taken out if the position is null. */
  public Setup withPosition(String sensor, @Nullable Position position) {
    Map<String, Position> moved = new HashMap<>(positions);
    moved.compute(sensor, (name, old) -> position);
    return new Setup(reel, moved, sensorCorrection, loggerCorrection);
  }

  public Setup withCorrections(double sensor, double logger) {
    return new Setup(reel, positions, sensor, logger);
  }

  /** What was left to the trainee, as clauses that each open with a comma. */
  String describe(Exercise exercise) {
    return (reel == null ? "" : ", with wire from " + reel)
        + (exercise.placeSensors() ? ", " + positions.size() + " test sensors placed" : "")
        + (exercise.enterCorrections()
            ? ", corrections "
                + Numbers.signed(sensorCorrection, 2)
                + " (sensor) and "
                + Numbers.signed(loggerCorrection, 2)
                + " (logger)"
            : "");
  }
}
