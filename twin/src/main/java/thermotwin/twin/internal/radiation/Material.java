package thermotwin.twin.internal.radiation;

import thermotwin.analysis.thermometry.FixedPoint;

/**
 * What a cell is filled with. The figures are round handbook values, not checked against a source;
 * a eutectic has those of its metal, since none of its own were found.
 */
record Material(
    double gramsPerCm3, double latentJPerG, double joulesPerGramKelvin, double undercoolK) {
  static Material of(FixedPoint point) {
    return switch (point) {
      case GA -> new Material(5.91, 80, 0.38, 10);
      case IN -> new Material(7.31, 28.5, 0.26, 0.5);
      case SN -> new Material(7.29, 60, 0.25, 5);
      case ZN -> new Material(7.13, 112, 0.46, 0.1);
      case AL -> new Material(2.70, 397, 1.2, 0.8);
      case AG -> new Material(10.5, 105, 0.30, 0.5);
      case AU -> new Material(19.3, 64, 0.16, 1);
      case CU -> new Material(8.96, 209, 0.50, 1);
      case CO_C -> new Material(8.0, 275, 0.70, 8);
      case PT_C -> new Material(20, 114, 0.18, 8);
      case RE_C -> new Material(20, 180, 0.20, 8);
      case H2, NE, O2, AR, HG, H2O ->
          throw new IllegalArgumentException(point + " needs no furnace");
    };
  }
}
