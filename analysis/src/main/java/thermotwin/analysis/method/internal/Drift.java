package thermotwin.analysis.method.internal;

import java.util.Optional;
import thermotwin.analysis.finding.Message;

/**
 * A lasting change at the end of a hold.
 *
 * @param name the sensor's; empty for the mean of the test sensors
 * @param change within {@code spanS}, in the plan's unit
 * @param limit the most that is allowed in that time
 */
public record Drift(Optional<String> name, double change, double spanS, double limit) {

  /** As a finding and the live screen say it. */
  public Message words() {
    return Message.of(
        "{sensor} is still {way} by {change:difference 2} in {span:duration}; the limit is {limit:difference 2}.",
        name.orElse("The mean of the test sensors"),
        change > 0 ? "rising" : "falling",
        Math.abs(change),
        Math.rint(spanS),
        limit);
  }

  /** Empty if scans {@code first} to {@code last} end steady. */
  static Optional<Drift> atEnd(StageTarget target, int first, int last) {
    return last > first ? new DriftRules(target, first, last).find() : Optional.empty();
  }
}
