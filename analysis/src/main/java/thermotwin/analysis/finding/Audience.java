package thermotwin.analysis.finding;

/** Whom a finding is for. */
public enum Audience {
  /** It bears on the result, so every reader needs it. */
  CUSTOMER,
  /** It is about the plan, the files or the defaults, for whoever prepares the report. */
  TECHNICIAN
}
