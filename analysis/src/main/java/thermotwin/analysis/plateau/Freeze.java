package thermotwin.analysis.plateau;

/**
 * One freeze. Values are in the trace's unit.
 *
 * @param value the highest level after recalescence; without undercool, the level a quarter through
 * @param standard the standard uncertainty of identifying it
 * @param undercool how far the liquid fell below that level
 */
public record Freeze(
    double value, double timeS, double standard, double undercool, double startS, double endS) {}
