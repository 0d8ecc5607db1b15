package thermotwin.analysis.report;

import thermotwin.analysis.internal.Numbers;

/** How a report prints sizes and positions. */
public enum LengthUnit {
  METRES,
  INCHES;

  private static final double METRES_AN_INCH = 0.0254;

  public String symbol() {
    return this == INCHES ? "in" : "m";
  }

  /** Without the unit; to the millimetre, or to a hundredth of an inch. */
  public String number(double metres) {
    return Numbers.plain(
        this == INCHES
            ? Math.rint(100 * metres / METRES_AN_INCH) / 100
            : Math.rint(1000 * metres) / 1000);
  }

  /** With its unit, in m³ or ft³. */
  public String volume(double cubicMetres) {
    return this == INCHES
        ? Numbers.significant(cubicMetres / Math.pow(12 * METRES_AN_INCH, 3), 3) + " ft³"
        : Numbers.significant(cubicMetres, 3) + " m³";
  }
}
