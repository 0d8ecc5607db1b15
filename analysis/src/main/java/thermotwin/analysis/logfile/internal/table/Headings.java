package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;

/**
 * The headings of a table, one a column.
 *
 * @param namesRow null for a table with no headings
 * @param width the cells that a row may have; 0 if there are no headings
 * @param lastLine the last line of the headings; every line below it is read or reported
 */
public record Headings(List<Heading> columns, @Nullable Line namesRow, int width, long lastLine) {

  public static Headings of(ReadingsTable table, Dialect dialect) {
    return new HeadingReader(table, dialect).read();
  }

  /** Unless the user has given it another use, or has named other columns as the time. */
  public boolean mayBeTime(int column) {
    ColumnUse given = get(column).given();
    return given != null
        ? given == ColumnUse.TIME
        : columns.stream().noneMatch(heading -> heading.given() == ColumnUse.TIME);
  }

  public Heading get(int column) {
    return columns.get(column);
  }

  public int size() {
    return columns.size();
  }

  /** How a message refers to a column. */
  public String label(int column) {
    String text = get(column).text();
    return text.isEmpty() ? "column " + (column + 1) : HeadingWords.quoted(text);
  }

  /** The columns that pass a test. */
  public List<Integer> where(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).boxed().toList();
  }

  /** The first column that passes a test, or -1. */
  public int first(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).findFirst().orElse(-1);
  }

  /** The last column that passes a test, or -1. */
  public int last(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).max().orElse(-1);
  }
}
