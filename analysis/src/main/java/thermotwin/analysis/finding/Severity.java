package thermotwin.analysis.finding;

/** What a finding does to its requirement. Gravest first. */
public enum Severity {
  /** The evidence shows that the equipment does not meet it. */
  FAIL,
  /** The evidence shows that the survey does not meet it, which is not the equipment's fault. */
  NOT_MET,
  /** The evidence for it is missing or doubtful. */
  NOT_SHOWN,
  WARNING,
  NOTE;

  public boolean rulesOutPass() {
    return compareTo(WARNING) < 0;
  }
}
