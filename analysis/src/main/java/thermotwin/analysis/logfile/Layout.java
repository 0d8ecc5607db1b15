package thermotwin.analysis.logfile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Channel;

/**
 * How a log was understood, in words for the person who checks it.
 *
 * @param dialect the maker's format where the file shows it, else "general table"
 * @param separator "comma", "semicolon", "tab", "bar", "spaces", or the sheet of a workbook
 * @param firstRowLine the line of the first row of readings, from 1
 * @param rows every row that has a time, events included
 * @param durationS from the first of those rows to the last
 * @param time which columns gave the time, and how they were read
 * @param dateOrder null where the rows carry no date whose order could be in doubt
 * @param intervalS the median time between rows
 */
public record Layout(
    String dialect,
    String encoding,
    String separator,
    boolean decimalComma,
    long firstRowLine,
    int rows,
    double durationS,
    String time,
    @Nullable DateOrder dateOrder,
    double intervalS,
    List<Column> columns) {

  /** What became of a column. */
  public enum Use {
    TIME,
    TEMPERATURE,
    /** Numbers that are not a sensor's temperature: in the recording, but not surveyed. */
    OTHER,
    IGNORED
  }

  /**
   * A column of the file. Where a file has one reading a row, each of its channels is listed.
   *
   * @param number its place in the file, from 1
   * @param unit as the file spells it; empty if it states none
   * @param reason why it has this use, or where its unit came from
   * @param channel its readings; null for a time or an ignored column
   * @param invalid cells that hold a marker such as 9.9E+37 or OPEN
   * @param empty cells that hold nothing
   */
  public record Column(
      int number,
      String heading,
      Use use,
      String unit,
      String reason,
      @Nullable Channel channel,
      int invalid,
      int empty) {}

  public Layout {
    columns = List.copyOf(columns);
  }
}
