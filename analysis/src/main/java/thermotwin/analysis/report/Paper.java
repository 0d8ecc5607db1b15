package thermotwin.analysis.report;

/** The size of a PDF's pages. */
public enum Paper {
  A4,
  LETTER
}
