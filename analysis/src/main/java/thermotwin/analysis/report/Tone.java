package thermotwin.analysis.report;

/** How a verdict, figure or cell is set off. Each tone has its own colour and its own sign. */
public enum Tone {
  PLAIN,
  GOOD,
  /** Incomplete or doubtful. */
  CAUTION,
  BAD,
  /** The highest of its column. */
  HOT,
  /** The lowest of its column. */
  COLD,
  /** A total or a result. */
  STRONG
}
