package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;

/** Tells which of the rows above a table hold its names, units, tags and statistics. */
final class HeadingRows {
  private static final int ROWS_SEARCHED = 14;

  /** How far above a row of statistics its units or names may stand. */
  private static final int STATISTICS_REACH = 3;

  /** Where the names are, surest first. */
  private static final List<Function<HeadingRows, Optional<Line>>> NAMES =
      List.of(
          HeadingRows::ofTheDialect,
          HeadingRows::withATimeHeading,
          HeadingRows::labelledAsChannels,
          rows -> Optional.ofNullable(rows.listed),
          HeadingRows::nearestAndMostVaried);

  private final ReadingsTable table;
  private final Dialect dialect;

  /** The headings that a list in the preamble gives. */
  private final @Nullable Line listed;

  /** Columns that hold numbers, but for the first, where the rows above keep their labels. */
  final int[] valued;

  /** The rows that could be headings, nearest to the readings first. */
  final List<Line> rows = new ArrayList<>();

  /** The lines above the table, but for rows of readings from before its clock was set. */
  final List<Line> above;

  HeadingRows(ReadingsTable table, Dialect dialect) {
    this.table = table;
    this.dialect = dialect;
    listed = ColumnList.of(table).orElse(null);
    valued =
        IntStream.range(table.width() == 2 && table.isMostly(1, Kind.STAMP) ? 0 : 1, table.width())
            .filter(c -> table.count(c, Kind.NUMBER) + table.count(c, Kind.MARKER) > 0)
            .toArray();
    above = table.above().subList(0, table.above().size() - untimedRows());
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - ROWS_SEARCHED); i--) {
      Line line = SplitHeadings.mended(above.get(i), table);
      if (line != null && line.count(Kind.STAMP) == 0 && !isRule(line) && covered(line) > 0) {
        rows.add(line);
      }
    }
  }

  /** The last lines above the table, if several have its cells and the same thing for a time. */
  private int untimedRows() {
    List<Line> all = table.above();
    int time = table.timeColumn();
    int count = 0;
    while (count < all.size()) {
      Line line = all.get(all.size() - 1 - count);
      if (line.cells().size() != table.sample().get(0).cells().size()
          || line.kind(time) == Kind.STAMP
          || !(line.hasWordsIn(time) || line.hasDecimals())
          || !line.withoutFigures(time).equals(all.get(all.size() - 1).withoutFigures(time))
          || IntStream.range(time + 1, line.width()).noneMatch(line::holdsReading)) {
        break;
      }
      count++;
    }
    return count > 1 ? count : 0;
  }

  @Nullable Line namesRow() {
    for (Function<HeadingRows, Optional<Line>> rule : NAMES) {
      Optional<Line> found = rule.apply(this);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return null;
  }

  private Optional<Line> ofTheDialect() {
    return Optional.of(dialect.headings())
        .filter(cells -> !cells.isEmpty())
        .map(cells -> Line.of(0, cells, String.join(" ", cells)));
  }

  private Stream<Line> mayBeNames() {
    return rows.stream()
        .filter(row -> !isUnitsRow(row) && !isStatisticsRow(row))
        .filter(row -> row.hasTimeHeading() || (!row.hasDecimals() && coversHalf(row)))
        // Beside such a list, a setting such as "Time format" is no row of names.
        .filter(row -> listed == null || (isNear(row) && row.width() >= table.width() - 1));
  }

  private Optional<Line> withATimeHeading() {
    long from = labelledAsChannels().map(row -> row.number() - 1).orElse(0L);
    List<Line> timed =
        mayBeNames()
            .filter(row -> row.hasTimeHeading() && coversHalf(row) && row.number() >= from)
            .toList();
    // Of two such rows that touch, the upper holds the names: "Time" stands over "hh:mm:ss".
    boolean upper =
        timed.size() > 1
            && timed.get(1).number() == timed.get(0).number() - 1
            && distinct(timed.get(1)) > distinct(timed.get(0));
    return timed.stream().skip(upper ? 1 : 0).findFirst();
  }

  private Optional<Line> labelledAsChannels() {
    return mayBeNames()
        .filter(row -> HeadingWords.CHANNEL.is(row.label()) && !isTagRow(row))
        .filter(row -> row.width() >= table.width() - 1)
        .findFirst();
  }

  private Optional<Line> nearestAndMostVaried() {
    return mayBeNames().filter(this::isNear).max(Comparator.comparingLong(this::distinct));
  }

  /** Only other headings may stand between a row of names and the readings. */
  private boolean isNear(Line row) {
    return above.stream().filter(line -> line.number() > row.number() && line.written() > 1).count()
            <= rows.indexOf(row) + 1
        && !row.label().endsWith(":");
  }

  boolean isUnitsRow(Line row) {
    // "Min" beside "Max" is no minute.
    if (HeadingWords.INPUT_TYPE.is(row.label()) || holdsStatistics(row)) {
      return false;
    }
    List<Measure> units =
        IntStream.of(valued)
            .mapToObj(c -> Measure.of(row.cell(c)))
            .filter(Objects::nonNull)
            .toList();
    boolean labelled = HeadingWords.UNIT_LABEL.is(row.label()) && !row.hasTimeHeading();
    if (labelled
        && row.written() == 2
        && valued.length > 1
        && rows.stream()
            .anyMatch(lower -> lower.number() > row.number() && lower.hasTimeHeading())) {
      // "Unit, °F" above the headings speaks for every column, not for the one it stands over.
      return false;
    }
    return (labelled && (covered(row) > 1 || valued.length == 1))
        || 2L * units.size() > covered(row)
        || (units.stream().anyMatch(unit -> unit.isTemperature() && !unit.isBareLetter())
            && rows.stream()
                .anyMatch(
                    upper ->
                        upper.number() == row.number() - 1
                            && upper.hasTimeHeading()
                            && upper.width() >= row.width()));
  }

  private boolean holdsStatistics(Line row) {
    List<String> kinds =
        IntStream.of(valued).mapToObj(row::cell).filter(HeadingWords.SAMPLE_KIND::spells).toList();
    return 2L * kinds.size() > covered(row)
        && kinds.stream().anyMatch(cell -> Measure.of(cell) == null);
  }

  boolean isStatisticsRow(Line row) {
    long count =
        IntStream.of(valued).filter(c -> HeadingWords.SAMPLE_KIND.spells(row.cell(c))).count();
    return 2 * count > covered(row)
        && rows.stream()
            .anyMatch(
                upper ->
                    upper.number() < row.number()
                        && (isUnitsRow(upper) || upper.hasTimeHeading())
                        && 2 * covered(upper) >= covered(row) - 1
                        && upper.number() >= row.number() - STATISTICS_REACH);
  }

  static boolean isTagRow(Line row) {
    return HeadingWords.TAG.is(row.label());
  }

  private static boolean isRule(Line row) {
    return row.cells().stream()
        .allMatch(cell -> cell.chars().allMatch(c -> "-=_*:+".indexOf(c) >= 0));
  }

  private long covered(Line row) {
    return IntStream.of(valued).filter(c -> row.kind(c) != Kind.EMPTY).count();
  }

  private boolean coversHalf(Line row) {
    return 2 * covered(row) >= valued.length;
  }

  long distinct(Line row) {
    return IntStream.of(valued)
        .mapToObj(row::cell)
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .count();
  }

  String below(@Nullable Line names, int column) {
    return rows.stream()
        .filter(row -> names != null && row.number() > names.number())
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /**
   * The rows that say more of each column: those below the names, and those above that open with
   * nothing or with a label such as "Comment". Any other line above only happens to have cells
   * there.
   */
  List<Line> describing(@Nullable Line names) {
    return rows.stream()
        .filter(row -> names != null && row.number() != names.number())
        .filter(row -> !isUnitsRow(row) && !row.hasDecimals())
        .filter(
            row ->
                (names != null && row.number() > names.number())
                    || (coversHalf(row)
                        && row.cells().size() >= table.width()
                        && (row.kind(0) == Kind.EMPTY
                            || row.hasTimeHeading()
                            || (HeadingWords.ROW_LABEL.is(row.label())
                                && !row.label().endsWith(":")))))
        .toList();
  }

  /** The headings end where a line below the names first looks like a row of readings. */
  long lastLine(@Nullable Line names) {
    long last = names == null ? 0 : names.number();
    for (Line line : above) {
      if (line.number() > last) {
        if (names != null && isLostRow(line)) {
          break;
        }
        last = line.number();
      }
    }
    Line nearest = above.isEmpty() ? null : above.get(above.size() - 1);
    return names == null && nearest != null && nearest.mayBeDamagedRow() ? last - 1 : last;
  }

  private boolean isLostRow(Line line) {
    int time = table.timeColumn();
    boolean values = IntStream.of(valued).anyMatch(c -> c != time && line.holdsReading(c));
    return line.mayBeDamagedRow()
        || (values && line.hasDecimals())
        || (values && line.kind(time) == Kind.TEXT && Character.isDigit(line.cell(time).charAt(0)));
  }

  void requireNoLostHeadings() {
    if (!above.isEmpty() && table.source().splitsAt(' ')) {
      Line last = above.get(above.size() - 1);
      if (last.hasTimeHeading() && last.width() >= table.width() - 1) {
        throw InputError.of(
                "headings-not-matched",
                "the headings cannot be matched to the {columns} columns, because spaces both separate them and stand within them",
                table.width())
            .advising("put each heading in quotes")
            .in(table.file(), last.number())
            .exception();
      }
    }
  }
}
