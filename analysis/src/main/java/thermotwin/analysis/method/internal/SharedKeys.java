package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Keys of a plan that a provider may declare as used. */
public final class SharedKeys {
  /** What every survey of corrected temperatures at set-points uses. */
  public static final Set<String> OF_A_SURVEY =
      Set.of(
          "tolerance",
          "setpoints[].tolerance",
          "setpoints[].hold_from_s",
          "hold_min",
          "decision",
          "budget",
          "lookup",
          "channels[].certificate",
          "channels[].corrected");

  private SharedKeys() {}

  /** A survey's keys, and these. */
  public static Set<String> ofASurveyAnd(String... more) {
    List<String> all = new ArrayList<>(OF_A_SURVEY);
    all.addAll(List.of(more));
    return Set.copyOf(all);
  }
}
