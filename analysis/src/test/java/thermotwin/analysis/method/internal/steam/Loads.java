package thermotwin.analysis.method.internal.steam;

import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.recording.Recording;

/** Made-up logs of a steriliser's load. */
public final class Loads {
  private Loads() {}

  /** As {@link MadeUp#log}, but the sensors differ while cool, so that none is a copy. */
  public static Recording log(int sensors, double durationS, double intervalS, MadeUp.Trace trace) {
    return MadeUp.log(
        sensors, durationS, intervalS, trace.plus((s, t) -> trace.at(s, t) < 100 ? -0.3 * s : 0));
  }
}
