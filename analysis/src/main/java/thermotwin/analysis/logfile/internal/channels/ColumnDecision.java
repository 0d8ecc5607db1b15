package thermotwin.analysis.logfile.internal.channels;

import thermotwin.analysis.logfile.internal.channels.Column.Use;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Meaning.Basis;
import thermotwin.analysis.recording.Meaning.Quantity;
import thermotwin.analysis.recording.Meaning.Role;

/** What a column is taken for, and why. */
public record ColumnDecision(Candidate candidate, Use use, Meaning meaning) {
  ColumnDecision with(Heading heading) {
    return new ColumnDecision(candidate.with(heading), use, meaning);
  }

  /** As a temperature that is no sensor's own reading. */
  ColumnDecision setAside(String rule, String reason) {
    return new ColumnDecision(
        candidate,
        Use.OTHER,
        new Meaning(Quantity.OTHER, Role.NONE, Basis.GUESSED, rule, reason, ""));
  }
}
