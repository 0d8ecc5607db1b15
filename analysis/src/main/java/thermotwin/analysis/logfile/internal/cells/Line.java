package thermotwin.analysis.logfile.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row from the start of a file, kept while its layout is worked out. */
public record Line(long number, List<String> cells, List<Kind> kinds, String raw) {
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern DAMAGED_ROW =
      Pattern.compile("\\W{0,3}[0-9].{0,200}?(?<![0-9.:])[0-9]+[.,][0-9]+(?![0-9.:/-])");

  public enum Kind {
    EMPTY,
    NUMBER,
    STAMP,
    /** Stands in place of a plain reading: OPEN, +++++++, 1062.3 (HI). */
    MARKER,
    TEXT;

    public static Kind of(String cell) {
      if (cell.isEmpty()) {
        return EMPTY;
      }
      if (HeadingWords.hasDigit(cell)) {
        if (Numerals.parse(cell) != null) {
          return NUMBER;
        }
        if (Stamp.of(cell) != null) {
          return STAMP;
        }
        MarkedCell marked = MarkedCell.of(cell);
        return marked == null || marked.isSurelyAReading() ? MARKER : TEXT;
      }
      return HeadingWords.isMarker(cell) ? MARKER : TEXT;
    }
  }

  public static Line of(Row row) {
    return of(row.line, row.texts(), row.raw());
  }

  public static Line of(long number, List<String> cells, String raw) {
    List<Kind> kinds = new ArrayList<>(cells.size());
    for (String cell : cells) {
      kinds.add(Kind.of(cell));
    }
    return new Line(number, cells, kinds, raw);
  }

  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public Kind kind(int column) {
    return column >= 0 && column < kinds.size() ? kinds.get(column) : Kind.EMPTY;
  }

  public int count(Kind kind) {
    int count = 0;
    for (Kind each : kinds) {
      count += each == kind ? 1 : 0;
    }
    return count;
  }

  /** Cells that hold something. */
  public int written() {
    return cells.size() - count(Kind.EMPTY);
  }

  /** Cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && kind(width - 1) == Kind.EMPTY) {
      width--;
    }
    return width;
  }

  /** The first cell that holds something. */
  public String label() {
    return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  public boolean hasDecimals() {
    return IntStream.range(0, cells.size())
        .anyMatch(i -> kind(i) == Kind.NUMBER && (cell(i).contains(".") || cell(i).contains(",")));
  }

  /** Whether this begins as a row does and holds a decimal number, however it was split. */
  public boolean mayBeDamagedRow() {
    return DAMAGED_ROW.matcher(raw).lookingAt();
  }

  public boolean hasTimeHeading() {
    return written() >= 2
        && count(Kind.STAMP) == 0
        && IntStream.range(0, cells.size())
            .filter(i -> kind(i) == Kind.TEXT && HeadingWords.isTimeHeading(cell(i)))
            .filter(i -> count(Kind.NUMBER) == 0 || !saysNoClock(i))
            // In "Interval, 30, s" the last cell is a unit.
            .anyMatch(i -> kind(i - 1) != Kind.NUMBER || Measure.of(cell(i)) == null);
  }

  /** Whether this cell is evidence of a value, be it only that the range did not hold it. */
  public boolean holdsReading(int column) {
    return kind(column) == Kind.NUMBER
        || (kind(column) == Kind.MARKER && MarkedCell.of(cell(column)) != null);
  }

  /** "Invalid date", "Time not set". */
  public boolean saysNoClock(int column) {
    return HeadingWords.MARKER.in(cell(column).toLowerCase(Locale.ROOT))
        || HeadingWords.NO_CLOCK.in(cell(column));
  }

  /** Whether words stand in this cell, as in "clock not set", and not a time with a slip in it. */
  public boolean hasWordsIn(int column) {
    return kind(column) == Kind.TEXT && WORD.matcher(cell(column)).find();
  }

  /**
   * The cell with "0" for each number and "a" for each word, so that one time looks like another.
   */
  public String shape(int column) {
    return LETTERS.matcher(withoutFigures(column)).replaceAll("a");
  }

  /** The cell with "0" for each number. */
  public String withoutFigures(int column) {
    return DIGITS.matcher(cell(column)).replaceAll("0");
  }

  public boolean sameCells(Line other) {
    return cells.subList(0, width()).equals(other.cells.subList(0, other.width()));
  }
}
