package thermotwin.analysis.logfile.internal.time;

import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.cells.Stamp;
import thermotwin.analysis.logfile.internal.table.Headings;
import thermotwin.analysis.logfile.internal.table.ReadingsTable;

/**
 * Guards against loggers pasted side by side in one sheet. A scanner may give each channel its own
 * column of times, and then a row is still one scan; separate loggers need not keep step.
 */
final class OtherClocks {
  private OtherClocks() {}

  static void requireSameScans(ReadingsTable table, Headings headings, Clock clock) {
    int own =
        headings.last(
            c -> clock.stampColumns.contains(c) || (clock.stampColumns.isEmpty() && clock.uses(c)));
    List<Line> rows = table.sample();
    if (own < 0 || rows.size() < 2) {
      return;
    }
    double intervalS =
        OrderedRows.medianStep(
            rows.stream()
                .mapToDouble(row -> seconds(row, own))
                .filter(Double::isFinite)
                .sorted()
                .toArray());
    for (int c = own + 2; c + 1 < headings.size(); c++) {
      boolean alike =
          clock.stampColumns.isEmpty()
              ? headings.get(c).isTime() && headings.get(c).text().equals(headings.get(own).text())
              : table.count(c, Kind.STAMP) > 1;
      boolean between =
          table.count(c - 1, Kind.NUMBER) > 0
              && table.count(c + 1, Kind.NUMBER) > 0
              && (headings.get(c + 1).isTemperature()
                  || HeadingWords.TEMPERATURE.in(headings.get(c + 1).name()));
      boolean afterDate =
          table.count(c - 1, Kind.STAMP) > 1 && c - 1 > own && table.count(c + 1, Kind.NUMBER) > 0;
      for (int i = 0;
          alike && headings.get(c).given() == null && (between || afterDate) && i < rows.size();
          i++) {
        if (Math.abs(seconds(rows.get(i), c) - seconds(rows.get(i), own))
                % (Epochs.DAY_S - intervalS)
            > intervalS) {
          throw InputError.of(
                  "clocks-differ",
                  "column {column} has times of its own that differ from column {own}",
                  c + 1,
                  own + 1)
              .advising("save each logger's columns as a file of its own and give them all")
              .in(table.file(), rows.get(i).number())
              .exception();
        }
      }
    }
  }

  private static double seconds(Line row, int column) {
    Stamp stamp = row.kind(column) == Kind.STAMP ? Stamp.of(row.cell(column)) : null;
    return stamp == null
        ? Numerals.value(row.cell(column))
        : stamp.hasTime ? stamp.seconds : Double.NaN;
  }
}
