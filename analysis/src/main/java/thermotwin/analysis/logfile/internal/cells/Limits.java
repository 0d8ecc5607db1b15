package thermotwin.analysis.logfile.internal.cells;

import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;

/** The sizes past which a file is refused. docs/log-formats.md lists them. */
public final class Limits {
  public static final long FILE_BYTES = 2L << 30;
  static final int LINE_CHARS = 1 << 18;
  public static final int COLUMNS = 2000;
  public static final int PREAMBLE_LINES = 5000;
  public static final int ROWS = 20_000_000;
  static final long WORKBOOK_EXPANDED_BYTES = 1L << 30;

  /** Real workbooks expand 5 to 30 times. */
  static final int WORKBOOK_EXPANSION = 200;

  /** For the parts of a workbook that are held in memory whole: its texts and styles. */
  static final long WORKBOOK_PART_BYTES = 32L << 20;

  static final int WORKBOOK_PARTS = 2000;
  static final int WORKBOOK_SHEETS = 50;

  /** The share of the Java heap that a log's readings may take. */
  private static final double HEAP_SHARE = 0.8;

  private Limits() {}

  public static double heapBytes() {
    return HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  public static InputException outOfMemory(String file) {
    return InputError.of(
            "log-too-large",
            "the readings pass the limit of memory ({heap_mib} MiB of Java heap, at 4 to 8 bytes a reading)",
            Runtime.getRuntime().maxMemory() >> 20)
        .advising("split the log, or raise the heap with -Xmx")
        .in(file)
        .exception();
  }

  /**
   * A file that has more of something than is allowed.
   *
   * @param things what is counted, such as "columns"
   */
  public static InputError passed(long limit, String things) {
    return InputError.of("past-limit", "more than the limit of {limit} {things}", limit, things);
  }

  static InputError tooLong(String what) {
    return InputError.of(
        "past-limit", "{what} is longer than the limit of {limit} characters", what, LINE_CHARS);
  }
}
