package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.cells.Source;

/**
 * Where a file's readings are.
 *
 * @param above every line before the first row
 * @param sample the first rows
 */
public record ReadingsTable(Source source, List<Line> above, List<Line> sample) {

  public int width() {
    int width = 0;
    for (Line line : sample) {
      width = Math.max(width, line.width());
    }
    return width;
  }

  /** The sample's cells in a column, without the empty ones. */
  public List<String> cells(int column) {
    List<String> cells = new ArrayList<>(sample.size());
    for (Line line : sample) {
      if (line.kind(column) != Kind.EMPTY) {
        cells.add(line.cell(column));
      }
    }
    return cells;
  }

  public int count(int column, Kind kind) {
    int count = 0;
    for (Line line : sample) {
      count += line.kind(column) == kind ? 1 : 0;
    }
    return count;
  }

  public boolean isMostly(int column, Kind kind) {
    return 2 * count(column, kind) > sample.size();
  }

  public double[] numbers(int column) {
    return sample.stream()
        .filter(line -> line.kind(column) == Kind.NUMBER)
        .mapToDouble(line -> Numerals.value(line.cell(column)))
        .toArray();
  }

  /** The column of the first date or time, or else the first. */
  public int timeColumn() {
    return Math.max(0, sample.get(0).kinds().indexOf(Kind.STAMP));
  }

  /** An error of the whole table, placed at its first row. */
  public InputException refusal(InputError error) {
    return error.in(file(), firstLine()).exception();
  }

  public long firstLine() {
    return sample.get(0).number();
  }

  public String file() {
    return source.file();
  }
}
