package thermotwin.analysis.plateau;

/**
 * One melt. Values are in the trace's unit.
 *
 * @param inflection the point of inflection; for a melt too straight to have one, such as that of a
 *     pure metal, the value at its middle
 * @param standard the standard uncertainty of identifying it
 * @param cubic the inflection of a cubic through the central half; NaN if that has none
 * @param derivative the value where the smoothed slope is least; NaN if that is not inside
 * @param meltingRange the slope of the central half times the duration
 */
public record Melt(
    double inflection,
    double timeS,
    double standard,
    double cubic,
    double derivative,
    double meltingRange,
    double startS,
    double endS) {}
