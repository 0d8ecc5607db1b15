package thermotwin.scenarios.survey;

import java.util.Map;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.instruments.transport.Traffic;

/** Watches a survey. Calls come one at a time on acquisition's thread, which waits for them. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Comes once, before the first scan, with each instrument's identity by role. */
  default void started(Map<String, String> identities, boolean simulated) {}

  /** The raw readings so far, in °C, V or Ω; the recording is immutable and may be kept. */
  default void scanned(Recording soFar, Progress progress) {}

  /**
   * Asked after {@link #scanned}: whether this was the last scan. By default the method decides.
   */
  default boolean ends(Progress progress) {
    return progress.phase() == Progress.Phase.DONE;
  }

  /** The survey does not drive the equipment, so the operator should set this temperature now. */
  default void setpointWanted(SetPoint setpoint) {}

  default void warned(String message) {}

  default void linkChanged(String role, boolean up, String message) {}

  default void traffic(Traffic traffic) {}
}
