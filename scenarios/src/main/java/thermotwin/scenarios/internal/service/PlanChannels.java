package thermotwin.scenarios.internal.service;

import java.util.List;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Channel;

/** The channels of a plan, as the methods count them. */
public final class PlanChannels {
  private PlanChannels() {}

  public static List<String> testNames(Plan plan) {
    return Locations.names(Locations.tests(plan.channels()));
  }

  /** A log's temperature in the role that the log gives it. */
  public static PlannedChannel of(Channel column) {
    return PlanParts.unlisted(
        column.name(),
        switch (column.meaning().role()) {
          case TEST -> Role.TEST;
          case PROCESS -> Role.PROCESS;
          case ROOM, SET_POINT, NONE -> Role.AUXILIARY;
        });
  }
}
