package thermotwin.analysis.method;

import java.util.List;
import java.util.Locale;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.finding.Requirement.State;
import thermotwin.analysis.report.Tone;

/** The outcome of a survey, or of one set-point. */
public enum Verdict {
  PASS,
  FAIL,
  /** Nothing failed, but the data cannot support a pass. */
  INCOMPLETE,
  /** No tolerance applies. */
  NOT_ASSESSED;

  /**
   * What a list of requirements earns. A pass needs a limit that is met, and nothing against it.
   */
  public static Verdict of(List<Requirement> requirements) {
    if (requirements.stream().anyMatch(Requirement::equipmentFails)) {
      return FAIL;
    } else if (requirements.stream()
        .map(Requirement::state)
        .anyMatch(state -> state == State.NOT_MET || state == State.NOT_SHOWN)) {
      return INCOMPLETE;
    }
    return requirements.stream()
            .anyMatch(entry -> entry.criterion().isLimit() && entry.state() == State.MET)
        ? PASS
        : NOT_ASSESSED;
  }

  /** As a sentence starts: "Not assessed". */
  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public Tone tone() {
    return switch (this) {
      case PASS -> Tone.GOOD;
      case FAIL -> Tone.BAD;
      case INCOMPLETE -> Tone.CAUTION;
      case NOT_ASSESSED -> Tone.PLAIN;
    };
  }
}
