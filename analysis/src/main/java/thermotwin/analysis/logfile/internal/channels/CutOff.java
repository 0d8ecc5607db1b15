package thermotwin.analysis.logfile.internal.channels;

import java.util.regex.Pattern;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.cells.Row;

/** Tells a last row that a full disk or a pulled stick cut short from one that is whole. */
final class CutOff {
  private static final Pattern BEGINS_A_ROW = Pattern.compile("(?s)\"?[0-9].*");
  private static final Pattern HALF_A_NUMBER =
      Pattern.compile("[+-]?([0-9]*[.,]|[0-9.,]+[eE][+-]?)?");

  /** A number that has lost a whole digit is less than a fifth of the one before. */
  private static final int DIGIT_LOST = 5;

  // A spreadsheet drops trailing zeros, so it takes many rows or many decimals to prove a format.
  private static final int MANY_ROWS = 8;
  private static final int MANY_DECIMALS = 5;

  /** The last column that matters. */
  private final int column;

  private int wholeRows;
  private int shortRows;
  private int fewestDecimals = Integer.MAX_VALUE;
  private int lastWholeDigits;
  private double lastValue;

  CutOff(int column) {
    this.column = column;
  }

  boolean isShort(Row row) {
    return row.size <= column;
  }

  /** Learns how the rows end. */
  void remember(Row row) {
    if (isShort(row)) {
      shortRows++;
      return;
    }
    wholeRows++;
    int from = row.from[column];
    int to = row.to[column];
    if (to > from && row.chars[to - 1] <= '9' && row.chars[to - 1] >= '0') {
      int mark = mark(row);
      fewestDecimals = Math.min(fewestDecimals, to - mark);
      lastWholeDigits = mark - from;
      lastValue = Numerals.plain(row.chars, from, mark, '.');
    }
  }

  boolean is(Row row, boolean timed) {
    if (!timed) {
      return row.unterminated && isShort(row) && BEGINS_A_ROW.matcher(row.raw()).matches();
    } else if (isShort(row)) {
      return row.unterminated
          || (shortRows == 0
              && row.filled() > 1
              && Line.Kind.of(row.text(row.filled() - 1)) == Line.Kind.NUMBER);
    } else if (!row.unterminated || row.size > column + 1 || wholeRows == 0) {
      return false;
    }
    String cell = row.text(column);
    if (cell.isEmpty() || cell.startsWith("\"") || HALF_A_NUMBER.matcher(cell).matches()) {
      return fewestDecimals < Integer.MAX_VALUE;
    } else if (Line.Kind.of(cell) != Line.Kind.NUMBER) {
      return false;
    }
    int mark = mark(row);
    int decimals = row.to[column] - mark;
    boolean lostDigits =
        decimals == 0
            && mark - row.from[column] < lastWholeDigits
            && DIGIT_LOST * Math.abs(Numerals.value(cell)) < Math.abs(lastValue);

    return lostDigits
        || (decimals < fewestDecimals
            && fewestDecimals < Integer.MAX_VALUE
            && (wholeRows >= MANY_ROWS || fewestDecimals > MANY_DECIMALS));
  }

  /** Where the cell's decimal mark is, or its end. */
  private int mark(Row row) {
    int at = row.from[column];
    while (at < row.to[column] && row.chars[at] != '.' && row.chars[at] != ',') {
      at++;
    }
    return at;
  }
}
