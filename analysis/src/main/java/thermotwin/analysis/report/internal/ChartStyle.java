package thermotwin.analysis.report.internal;

import java.util.stream.DoubleStream;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Tone;

/** What makes a chart look the same in a report and on a screen. Colours are 0xRRGGBB, on white. */
public final class ChartStyle {
  public static final int TEXT = 0x1c2733;
  public static final int MUTED = 0x5a6875;
  public static final int LIMIT = 0xb3420a;

  /** From the colour-blind-safe sets of Okabe and Ito, and of Paul Tol. */
  private static final int[] SERIES = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0x882255, 0x999933, 0x332288, 0xd55e00,
    0x44aa99, 0xaa4499, 0x117733, 0xcc6677, 0x6699cc, 0x664400, 0x777777
  };

  private ChartStyle() {}

  /** The colour of a line, by its place among the lines. */
  public static int series(int index) {
    return SERIES[index % SERIES.length];
  }

  /**
   * The largest finite size among the values, which gets the full bar or colour; 1 if none has any.
   */
  public static double fullScale(DoubleStream values) {
    return values.map(Math::abs).filter(size -> size > 0 && Double.isFinite(size)).max().orElse(1);
  }

  /**
   * Whether a line breaks before this scan, which is not the first: its step is well above both the
   * usual one and one next to it. So a logger that was set slower is still drawn as a line.
   */
  public static boolean followsGap(Series timesS, int scan, double usualS) {
    double stepS = stepTo(timesS, scan);
    return usualS > 0
        && stepS > 1.75 * usualS
        && stepS > 1.5 * Math.min(stepTo(timesS, scan - 1), stepTo(timesS, scan + 1));
  }

  private static double stepTo(Series timesS, int scan) {
    return scan > 0 && scan < timesS.size()
        ? timesS.get(scan) - timesS.get(scan - 1)
        : Double.POSITIVE_INFINITY;
  }

  /** Behind a stretch's name, as RGB. All but the plain one take white text. */
  public static int stretch(Tone tone) {
    return tone == Tone.PLAIN ? 0xdde3e9 : tone == Tone.BAD ? 0xb3261e : 0x14507a;
  }
}
