package thermotwin.analysis.method.internal;

import java.util.List;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;

/** Which instrument measured a channel, since its correction holds for nothing else. */
public final class Wiring {
  private static final FindingType NOT_ON_LOGGER =
      FindingType.note(
              "not-on-logger",
              "{sensors} {sensors:plural was|were} taken as read by the equipment's own instrument, so the logger's correction was not added.")
          .advising("A sensor that is wired to the logger needs its `channel` number.")
          .at("channels");

  private Wiring() {}

  /**
   * Whether the instrument in the channel's {@code logger} role measured it. That role is only a
   * default for a process sensor that has no terminal on a logger whose other channels have one.
   */
  public static boolean onItsLogger(Plan plan, PlannedChannel channel) {
    return channel.role() != Role.PROCESS
        || channel.channel() != null
        || !channel.logger().equals(Plan.LOGGER)
        || plan.channels().stream()
            .noneMatch(other -> other.channel() != null && other.logger().equals(Plan.LOGGER));
  }

  /** Whether it shares an instrument with a test sensor, which makes that the lab's own. */
  public static boolean onTestInstrument(Plan plan, PlannedChannel channel) {
    return onItsLogger(plan, channel)
        && Locations.tests(plan.channels()).stream()
            .anyMatch(test -> test.logger().equals(channel.logger()));
  }

  /** Names the sensors that a logger's certificate was kept from. */
  static void check(Plan plan, Findings findings) {
    List<PlannedChannel> apart =
        plan.channels().stream()
            .filter(channel -> !channel.corrected() && !onItsLogger(plan, channel))
            .filter(channel -> Corrections.loggerCertificateName(plan, channel).isPresent())
            .toList();
    if (!apart.isEmpty()) {
      findings.add(NOT_ON_LOGGER, Locations.names(apart));
    }
  }
}
