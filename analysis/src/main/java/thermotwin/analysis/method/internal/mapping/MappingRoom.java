package thermotwin.analysis.method.internal.mapping;

import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * The surroundings, from which loggers come and to which they return, as seen from one range.
 *
 * @param usual what a room may read
 * @param side of the range on which they lie; 0 if a room may well be within it
 * @param halfway from the range to a typical room; NaN if the two are too near to tell apart
 * @param nearRange the readings that are too near the range to be put down to a room
 */
record MappingRoom(Band usual, int side, double halfway, Band nearRange) {

  static MappingRoom around(Band range, TemperatureUnit unit, RuleBook rules) {
    RuleBook.Row rule = rules.row("room");
    double typical = unit.fromCelsius(rule.get("typical_c"));
    Band nearRange = range.widenedBy(unit.fromKelvinDifference(rule.get("apart_k")));
    int side = range.sideOf(typical);
    return new MappingRoom(
        new Band(unit.fromCelsius(rule.get("low_c")), unit.fromCelsius(rule.get("high_c"))),
        side,
        nearRange.sideOf(typical) == 0 ? Double.NaN : (range.limit(side) + typical) / 2,
        nearRange);
  }

  /** Whether this reading can be that of a logger in the room, and of none in the area. */
  boolean has(double reading) {
    return !Double.isNaN(halfway)
        && usual.sideOf(reading) == 0
        && nearRange.sideOf(reading) == side;
  }
}
