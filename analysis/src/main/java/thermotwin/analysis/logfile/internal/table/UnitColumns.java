package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.function.IntPredicate;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;

/** Finds the columns that give the unit of a row's reading. */
public final class UnitColumns {
  private static final int MOST_UNITS = 5;

  private UnitColumns() {}

  public static List<Integer> of(ReadingsTable table, Headings headings, IntPredicate isTime) {
    return headings.where(
        c ->
            !isTime.test(c)
                && headings.get(c).given() == null
                && table.count(c, Kind.TEXT) + table.count(c, Kind.MARKER)
                    > table.count(c, Kind.NUMBER)
                && !headings.get(c).isTemperature()
                && (isHeadedUnit(table, headings, c) || holdsUnits(table, headings, c)));
  }

  /** "Unit" alone heads units, but "Control unit" and "Unit 2" only if a cell shows one. */
  private static boolean isHeadedUnit(ReadingsTable table, Headings headings, int column) {
    String text = headings.get(column).text();
    return HeadingWords.UNIT_LABEL.is(text)
        && ((!HeadingWords.QUALIFIED_UNIT.is(text) && !HeadingWords.hasDigit(text))
            || table.cells(column).stream()
                .distinct()
                .anyMatch(cell -> Heading.unitIn(cell) != null));
  }

  private static boolean holdsUnits(ReadingsTable table, Headings headings, int column) {
    List<String> words = table.cells(column).stream().distinct().toList();
    boolean headed = !headings.get(column).text().isEmpty();
    // Under a heading, OC is an open circuit and OF an overflow.
    return words.size() <= MOST_UNITS
        && !(headed && (words.contains("OC") || words.contains("OF")))
        && table.isMostly(column, Kind.TEXT)
        && words.stream()
            .map(Measure::of)
            .allMatch(
                unit ->
                    unit != null
                        && unit.seconds() == 0
                        && !(unit.isBareLetter() && (headed || !"CF".contains(unit.symbol()))));
  }
}
