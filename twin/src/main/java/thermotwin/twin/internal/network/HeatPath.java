package thermotwin.twin.internal.network;

/**
 * A path for heat, counted positive from one node to the other.
 *
 * @param coefficient W/K, or W/K⁴ for radiation
 */
public record HeatPath(Kind kind, int from, int to, double coefficient) {
  /** The law of a link, with G its coefficient. */
  public enum Kind {
    /** G·(T_from − T_to). */
    CONDUCTION,
    /** Conduction whose G is expected to change at every step. */
    VARIABLE,
    /** G·T_from, carried by a stream with G = ṁ·c. The streams at a node must balance. */
    FLOW,
    /** G·(T_from⁴ − T_to⁴). */
    RADIATION
  }
}
