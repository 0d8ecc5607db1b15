package thermotwin.analysis.logfile;

/** The order of day, month and year in a date written with numbers only. */
public enum DateOrder {
  DMY,
  MDY,
  YMD
}
