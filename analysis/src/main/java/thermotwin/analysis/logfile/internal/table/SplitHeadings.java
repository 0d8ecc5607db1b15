package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Source;

/** Puts together a row of headings that does not have one cell for each column. */
final class SplitHeadings {
  private static final Pattern THREE_DIGITS = Pattern.compile("[0-9]{3}");

  private SplitHeadings() {}

  /** The row with a cell for each column, where a rule shows how; null if spaces leave it open. */
  static @Nullable Line mended(Line row, ReadingsTable table) {
    Line aligned = table.source().splitsAt(' ') ? SpacedHeadings.align(row, table) : row;
    return aligned == null ? null : joined(withMilliseconds(aligned, table), table);
  }

  /** In a file of commas, "10:00:00,250" is one time in two cells. */
  private static Line withMilliseconds(Line row, ReadingsTable table) {
    int time = table.sample().get(0).kinds().lastIndexOf(Kind.STAMP);
    if (time < 0
        || !table.source().splitsAt(',')
        || row.cells().size() <= time
        || !table.sample().stream()
            .allMatch(
                line ->
                    line.cells().size() == row.cells().size() + 1
                        && THREE_DIGITS.matcher(line.cell(time + 1)).matches()
                        && line.hasDecimals())) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.add(time + 1, "ms");
    return Line.of(row.number(), cells, row.raw());
  }

  /**
   * A heading that holds the separator spills into cells that no row has. A piece belongs to the
   * name before it if that has no unit, and the piece is a unit, opens with a bracket or follows an
   * empty cell.
   */
  private static Line joined(Line row, ReadingsTable table) {
    int cellsInRows = table.sample().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    if (row.width() <= cellsInRows || table.source() instanceof Source.Sheet) {
      return row;
    }
    List<String> cells = new ArrayList<>(List.of(row.cell(0)));
    for (int c = 1; c < row.width(); c++) {
      String cell = row.cell(c);
      String before = cells.get(cells.size() - 1);
      Measure unit = Measure.of(cell);
      boolean piece =
          (unit != null && !unit.isBareLetter())
              || cell.startsWith("(")
              || cell.startsWith("[")
              || (row.cell(c - 1).isEmpty() && Heading.parse(cell, false, "").unit() != null);
      if (piece && !before.isEmpty() && Heading.parse(before, false, "").unit() == null) {
        cells.set(cells.size() - 1, before + " " + cell);
      } else if (!cell.isEmpty()) {
        cells.add(cell);
      }
    }
    boolean anyJoined = cells.size() < row.written();
    return anyJoined && cells.size() == table.width()
        ? Line.of(row.number(), cells, row.raw())
        : row;
  }
}
