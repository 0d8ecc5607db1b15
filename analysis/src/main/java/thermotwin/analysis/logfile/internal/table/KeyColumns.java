package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;

/** Finds the columns that say which channel a row's reading is from. */
public final class KeyColumns {
  /** The share of the rows in which such a column is filled, or changes if sensors take turns. */
  private static final double NEARLY_ALL = 0.9;

  /** With fewer different times than this share of the rows, several rows make a scan. */
  private static final double DISTINCT_TIMES = 0.8;

  private static final int FEWEST_TURNS = 4;

  /** A column is a key if any of these holds. */
  private static final List<Predicate<KeyColumns>> RULES =
      List.of(
          KeyColumns::isHeadedAsChannels,
          KeyColumns::describesALoneValue,
          KeyColumns::namesTakeTurns,
          KeyColumns::numbersComeRound);

  private final ReadingsTable table;
  private final Headings headings;
  private final IntPredicate isTime;
  private final int column;
  private final String heading;
  private final List<String> cells;
  private final int otherNumberColumns;

  private KeyColumns(
      ReadingsTable table, Headings headings, IntPredicate isTime, int column, int numeric) {
    this.table = table;
    this.headings = headings;
    this.isTime = isTime;
    this.column = column;
    heading = headings.get(column).text();
    cells = table.cells(column);
    otherNumberColumns = numeric - (table.count(column, Kind.NUMBER) > 0 ? 1 : 0);
  }

  /** Empty unless the file may have one reading a row. */
  public static List<Integer> of(ReadingsTable table, Headings headings, IntPredicate isTime) {
    List<Integer> given = headings.where(c -> headings.get(c).given() == ColumnUse.CHANNEL);
    List<Integer> units = UnitColumns.of(table, headings, isTime);
    int numeric = headings.where(c -> !isTime.test(c) && table.count(c, Kind.NUMBER) > 0).size();
    return !given.isEmpty()
        ? given
        : headings.where(
            c ->
                !isTime.test(c)
                    && !units.contains(c)
                    && new KeyColumns(table, headings, isTime, c, numeric).isKey());
  }

  private boolean isKey() {
    return headings.get(column).given() == null
        && headings.get(column).unit() == null
        && cells.size() >= NEARLY_ALL * table.sample().size()
        && !table.isMostly(column, Kind.STAMP)
        && otherNumberColumns > 0
        && RULES.stream().anyMatch(rule -> rule.test(this));
  }

  private boolean isHeadedAsChannels() {
    if (!HeadingWords.CHANNEL.is(heading) || HeadingWords.hasDigit(heading)) {
      return false;
    }
    return holdsNames()
        ? otherNumberColumns == 1 || takesTurns() || runsInBlocks() || timesRepeat()
        : holdsWholeNumbers() && (takesTurns() || runsInBlocks());
  }

  /** "Description" beside "Value", in whatever order its sensors report. */
  private boolean describesALoneValue() {
    boolean loneValue =
        headings.columns().stream()
            .anyMatch(other -> !other.name().isEmpty() && HeadingWords.VALUE.is(other.name()));
    return loneValue
        && holdsNames()
        && HeadingWords.DESCRIPTION.is(heading)
        && !HeadingWords.SUMMARY.in(heading)
        && 2 * cells.stream().distinct().count() <= cells.size()
        && (runsInBlocks() || timesRepeat() || changes() >= cells.size() / FEWEST_TURNS);
  }

  private boolean namesTakeTurns() {
    return holdsNames()
        && takesTurns()
        && !cells.stream()
            .allMatch(
                cell ->
                    !Double.isNaN(HeadingWords.switchState(cell)) || HeadingWords.isMarker(cell))
        && !HeadingWords.REMARK.in(heading)
        && !HeadingWords.OTHER_QUANTITY.in(heading);
  }

  /** Channel numbers with no heading to say so come round in the same order every scan. */
  private boolean numbersComeRound() {
    int period = cells.subList(1, cells.size()).indexOf(cells.get(0)) + 1;
    return holdsWholeNumbers()
        && takesTurns()
        && !(cells.contains("0") && period == 2)
        && !HeadingWords.TEMPERATURE.in(heading)
        && (timesRepeat()
            || (heading.isEmpty()
                && IntStream.range(period, cells.size())
                    .allMatch(i -> cells.get(i).equals(cells.get(i - period)))));
  }

  /** "25.1*" and "25.2*" are readings, however they take turns. */
  private boolean holdsNames() {
    return 2 * table.sample().stream().filter(line -> line.holdsReading(column)).count()
        <= cells.size();
  }

  private boolean holdsWholeNumbers() {
    return cells.stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit));
  }

  /** A few values, each soon back again, and hardly ever twice running. */
  private boolean takesTurns() {
    return cells.size() >= FEWEST_TURNS
        && changes() >= NEARLY_ALL * (cells.size() - 1)
        && 2 * cells.stream().distinct().count() <= cells.size();
  }

  /** One value throughout, or a new one only where time starts again. */
  private boolean runsInBlocks() {
    return changes() == 0 || (changes() + 1 == cells.stream().distinct().count() && timesRepeat());
  }

  private boolean timesRepeat() {
    List<Integer> columns = IntStream.range(0, table.width()).filter(isTime).boxed().toList();
    long times =
        table.sample().stream()
            .map(line -> columns.stream().map(line::cell).toList())
            .distinct()
            .count();
    return !columns.isEmpty() && times < DISTINCT_TIMES * table.sample().size();
  }

  private long changes() {
    return IntStream.range(1, cells.size())
        .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
        .count();
  }
}
