package thermotwin.analysis.method.internal;

/**
 * The scans of a stage that are judged: {@code first} to {@code last}, both included.
 *
 * @param settled the scan from which nothing of the approach is left; {@code first} is earlier
 *     where a sensor left the band after arriving, or the hold would otherwise be too short
 * @param entry the first scan with every sensor in the band, other than in passing
 * @param exit the last such scan, or {@code last} if that is later
 * @param stabilised false if the sensors were never all in the band; entry and exit then follow
 *     their median
 */
public record Hold(
    int first, int last, int settled, int entry, int exit, boolean stabilised, boolean byHand) {

  /** The same approach and departure around other scans. */
  Hold over(int from, int to, boolean setByHand) {
    return new Hold(
        from, to, from, Math.min(entry, from), Math.max(exit, to), stabilised, setByHand);
  }

  public double durationS(Stage stage) {
    return stage.timeS(last) - stage.timeS(first);
  }
}
