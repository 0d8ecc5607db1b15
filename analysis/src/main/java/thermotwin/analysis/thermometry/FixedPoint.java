package thermotwin.analysis.thermometry;

/**
 * Fixed points of temperature: the defining points of the ITS-90 (Preston-Thomas, Metrologia 27,
 * 1990, table 1) and the metal-carbon eutectics.
 */
public enum FixedPoint {
  H2("e-H2", -259.3467, Transition.TRIPLE_POINT),
  NE("Ne", -248.5939, Transition.TRIPLE_POINT),
  O2("O2", -218.7916, Transition.TRIPLE_POINT),
  AR("Ar", -189.3442, Transition.TRIPLE_POINT),
  HG("Hg", -38.8344, Transition.TRIPLE_POINT),
  H2O("H2O", 0.01, Transition.TRIPLE_POINT),
  GA("Ga", 29.7646, Transition.MELT),
  IN("In", 156.5985, Transition.FREEZE),
  SN("Sn", 231.928, Transition.FREEZE),
  ZN("Zn", 419.527, Transition.FREEZE),
  AL("Al", 660.323, Transition.FREEZE),
  AG("Ag", 961.78, Transition.FREEZE),
  AU("Au", 1064.18, Transition.FREEZE),
  CU("Cu", 1084.62, Transition.FREEZE),
  // Thermodynamic temperatures of the points of inflection (Woolliams et al., 2016).
  CO_C("Co-C", 1324.24, Transition.INFLECTION),
  PT_C("Pt-C", 1738.28, Transition.INFLECTION),
  RE_C("Re-C", 2474.69, Transition.INFLECTION);

  /** The feature of a cell's trace that has the stated temperature. */
  public enum Transition {
    TRIPLE_POINT,
    /** The melting plateau of a pure metal. */
    MELT,
    /** The freezing plateau of a pure metal. */
    FREEZE,
    /** The point of inflection of a eutectic's melt. */
    INFLECTION
  }

  private final String symbol;
  private final double celsius;
  private final Transition transition;

  FixedPoint(String symbol, double celsius, Transition transition) {
    this.symbol = symbol;
    this.celsius = celsius;
    this.transition = transition;
  }

  public String symbol() {
    return symbol;
  }

  public double celsius() {
    return celsius;
  }

  public Transition transition() {
    return transition;
  }

  /** The uncertainty (K, k = 2) of the stated temperature; zero where the ITS-90 defines it. */
  public double expandedKelvin() {
    return switch (this) {
      case CO_C -> 0.13;
      case PT_C -> 0.18;
      case RE_C -> 0.35;
      default -> 0;
    };
  }
}
