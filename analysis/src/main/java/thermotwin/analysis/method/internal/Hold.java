package thermotwin.analysis.method.internal;

/**
 * The scans of a stage that are judged: {@code first} to {@code last}, both included.
 *
 * @param settled the scan from which nothing of the approach is left; {@code first} is earlier only
 *     where the hold would otherwise be too short
 * @param entry the first scan with every sensor in the band
 * @param exit the last scan with every sensor in the band, or {@code last} if that is later
 * @param stabilised false if the sensors were never all in the band; entry and exit then follow
 *     their median
 * @param movesOn the stage ends in a departure to another set-point, across the overshoot limit
 */
public record Hold(
    int first,
    int last,
    int settled,
    int entry,
    int exit,
    boolean stabilised,
    boolean movesOn,
    boolean byHand) {
  public double durationS(Stage stage) {
    return stage.timeS(last) - stage.timeS(first);
  }
}
