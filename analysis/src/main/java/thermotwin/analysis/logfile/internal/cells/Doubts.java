package thermotwin.analysis.logfile.internal.cells;

import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;

/** What a pass requires of a log, and how the reader words a doubt that bears on it. */
public final class Doubts {
  public static final Criterion READ =
      Criterion.of("readings-understood", "Every reading in the record is understood");
  public static final Criterion COLUMNS =
      Criterion.of("columns-known", "What each column of the log measures is known");

  private Doubts() {}

  /** A warning that is named beside the verdict, as a requirement that was not checked. */
  public static FindingType named(String code, Criterion criterion, String statement) {
    return FindingType.notShown(code, criterion, statement).whenJudged(false);
  }
}
