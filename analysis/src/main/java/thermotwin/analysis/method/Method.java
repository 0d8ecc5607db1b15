package thermotwin.analysis.method;

import java.util.Optional;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;

/** One way of judging equipment from its readings. */
public interface Method {
  /**
   * Refuses a plan that could not be assessed, so that no survey is started on it.
   *
   * @throws thermotwin.analysis.input.InputException naming the key at fault
   */
  void check(Plan plan);

  /** Judges raw readings. Any recording gives a result: too little data is "incomplete". */
  Assessment assess(Plan plan, Recording recording);

  /** A new monitor for one live survey. */
  Monitor monitor(Plan plan);

  /** The limits at a set-point, where the plan gives any. */
  default Optional<Band> band(Plan plan, SetPoint setpoint) {
    return plan.toleranceAt(setpoint).map(tolerance -> tolerance.around(setpoint.value()));
  }
}
