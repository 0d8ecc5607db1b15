package thermotwin.analysis.method;

import thermotwin.analysis.finding.Message;

/**
 * A named stretch of a log. One phase starts where the one before ends.
 *
 * @param kind one of the constants here, or a method's own, in kebab case
 * @param fromS in seconds from the first scan
 * @param reason what shows it to be of that kind
 */
public record Phase(String kind, double fromS, double toS, Message reason) {
  public static final String APPROACH = "approach";
  public static final String HOLD = "hold";
  public static final String TRANSITION = "transition";
  public static final String COOL_DOWN = "cool-down";
  public static final String WITHDRAWAL = "withdrawal";
  public static final String UNEXPLAINED = "unexplained";
}
