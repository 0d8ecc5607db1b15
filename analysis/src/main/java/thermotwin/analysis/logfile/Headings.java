package thermotwin.analysis.logfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.Line.Kind;

/**
 * The headings of a table, put together from its rows of names, units, tags and statistics.
 *
 * @param namesRow null for a table with no headings
 * @param width the cells that a row may have; 0 if there are no headings
 */
record Headings(List<Heading> columns, @Nullable Line namesRow, int width) {
  private static final int ROWS_SEARCHED = 14;
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)(min|max|av[eg]|average|mean|inst|last|smp|tot|std|wvc|meas|value)\\.?");
  private static final Pattern LABEL_LETTER = Pattern.compile(".*[ _(\\[][BDE][)\\]]?");

  static Headings of(Table table) {
    return new Builder(table).build();
  }

  Heading get(int column) {
    return columns.get(column);
  }

  int size() {
    return columns.size();
  }

  /** How a message refers to a column. */
  String label(int column) {
    String text = get(column).text();
    return text.isEmpty() ? "column " + (column + 1) : Words.quoted(text);
  }

  private static final class Builder {
    private final Table table;

    /** Columns that hold numbers, but for the first, where the rows above keep their labels. */
    private final int[] valued;

    /** The rows that could be headings, nearest to the readings first. */
    private final List<Line> rows = new ArrayList<>();

    Builder(Table table) {
      this.table = table;
      valued =
          IntStream.range(
                  table.width() > 1 && !table.isMostly(1, Kind.STAMP)
                      ? 1
                      : table.width() == 2 ? 0 : 1,
                  table.width())
              .filter(c -> table.count(c, Kind.NUMBER) + table.count(c, Kind.MARKER) > 0)
              .toArray();
      List<Line> above = table.above();
      for (int i = above.size() - 1; i >= Math.max(0, above.size() - ROWS_SEARCHED); i--) {
        Line line =
            table.source().splitsAt(' ') ? SpacedHeadings.align(above.get(i), table) : above.get(i);
        if (line != null && line.count(Kind.STAMP) == 0 && !isRule(line) && covered(line) > 0) {
          rows.add(withMilliseconds(line));
        }
      }
    }

    Headings build() {
      Line units = rows.stream().filter(this::isUnitsRow).findFirst().orElse(null);
      Line names = namesRow();
      if (names == null && units != null && !Words.UNIT_LABEL.is(units.label())) {
        names = units;
        units = null;
      }
      if (names == null) {
        requireNoLostHeadings();
      } else {
        requireNoLostRows(names);
      }
      if (units != null && names != null && !belongsTo(units, names)) {
        units = null;
      }
      int width = Math.max(table.width(), names == null ? 0 : names.width());
      List<Heading> columns = new ArrayList<>();
      List<String> texts = names == null ? List.of() : names.cells();
      boolean lettersAreLabels =
          texts.stream()
              .anyMatch(text -> text.length() < 99 && LABEL_LETTER.matcher(text).matches());
      String sharedSuffix = names == null ? "" : sharedSuffix(names);
      for (int c = 0; c < width; c++) {
        String text = c < texts.size() ? texts.get(c) : "";
        Heading heading =
            Heading.parse(text, lettersAreLabels, sharedSuffix).withBelow(below(names, c));
        Measure whole = Measure.of(text);
        if (whole != null
            && (!whole.isBareLetter() || valued.length == 1)
            && (whole.seconds() == 0 || Words.isTimeHeading(text))) {
          heading = heading.orUnit(whole, "heading");
        }
        columns.add(units == null ? heading : withUnit(heading, units, c));
      }
      if (names != null) {
        qualify(columns, names);
      }
      int allowed =
          names == null ? 0 : rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      return new Headings(
          columns,
          names,
          table.source() instanceof Source.Sheet || names == null
              ? 0
              : Math.max(names.cells().size(), names.hasTimeHeading() ? 0 : allowed));
    }

    private Heading withUnit(Heading heading, Line units, int column) {
      String cell = units.cell(column);
      Measure unit = Measure.of(cell);
      if (unit == null && !cell.isEmpty()) {
        Measure within = Heading.parse(cell, false, "").unit();
        boolean says =
            units.kind(column) == Kind.TEXT
                && !Words.UNIT_LABEL.is(cell)
                && !cell.equals(heading.text());
        unit =
            within != null
                ? within
                : says && !Words.TEMPERATURE.in(cell) ? Measure.other(cell) : null;
      }
      Measure stated = heading.unit();
      if (stated != null
          && unit != null
          && stated.isTemperature()
          && unit.isTemperature()
          && stated.unit() != unit.unit()) {
        if (stated.isBareLetter() && !unit.isBareLetter()) {
          return new Heading(heading.text(), heading.text(), unit, "units row", heading.below());
        } else if (!unit.isBareLetter()) {
          throw InputException.at(
              table.file(),
              units.number(),
              "the units row has "
                  + Words.quoted(cell)
                  + " under the heading "
                  + Words.quoted(heading.text())
                  + "; correct one of them");
        }
      }
      return heading.orUnit(unit, "units row");
    }

    private @Nullable Line namesRow() {
      List<Line> candidates =
          rows.stream()
              .filter(
                  row ->
                      !isUnitsRow(row)
                          && !isStatisticsRow(row)
                          && (!row.hasDecimals() || row.hasTimeHeading()))
              .filter(row -> 2 * covered(row) >= valued.length || row.hasTimeHeading())
              .toList();
      List<Line> timed =
          candidates.stream()
              .filter(row -> row.hasTimeHeading() && 2 * covered(row) >= valued.length)
              .toList();
      if (!timed.isEmpty()) {
        // Of two such rows that touch, the upper holds the names: "Time" stands over "hh:mm:ss".
        Line nearest = timed.get(0);
        boolean upper =
            timed.size() > 1
                && timed.get(1).number() == nearest.number() - 1
                && distinct(timed.get(1)) > distinct(nearest);
        return upper ? timed.get(1) : nearest;
      }
      return candidates.stream()
          .filter(
              row ->
                  Words.CHANNEL.is(row.label())
                      && !isTagRow(row)
                      && row.width() >= table.width() - 1)
          .findFirst()
          .or(
              () ->
                  candidates.stream()
                      .filter(this::isNear)
                      .max(Comparator.comparingLong(this::distinct)))
          .orElse(null);
    }

    /** Only other headings may stand between a row of names and the readings. */
    private boolean isNear(Line row) {
      return table.above().stream()
                  .filter(line -> line.number() > row.number() && line.written() > 1)
                  .count()
              <= rows.indexOf(row) + 1
          && !row.label().endsWith(":");
    }

    private boolean belongsTo(Line units, Line names) {
      return units.number() >= names.number() - 1 || Words.UNIT_LABEL.is(units.label());
    }

    private boolean isUnitsRow(Line row) {
      if (Words.plain(row.label()).matches(".*(type|typ|sensor|input|range|thermocouple)")) {
        return false;
      }
      long units = IntStream.of(valued).filter(c -> Measure.of(row.cell(c)) != null).count();
      boolean degrees =
          IntStream.of(valued)
              .mapToObj(c -> Measure.of(row.cell(c)))
              .anyMatch(unit -> unit != null && unit.isTemperature() && !unit.isBareLetter());
      boolean labelled = Words.UNIT_LABEL.is(row.label()) && !row.hasTimeHeading();
      return (labelled && (covered(row) > 1 || valued.length == 1))
          || 2 * units > covered(row)
          || (degrees
              && rows.stream()
                  .anyMatch(
                      upper ->
                          upper.number() == row.number() - 1
                              && upper.hasTimeHeading()
                              && upper.width() >= row.width()));
    }

    private boolean isStatisticsRow(Line row) {
      long count =
          IntStream.of(valued).filter(c -> STATISTIC.matcher(row.cell(c)).matches()).count();
      return 2 * count > covered(row)
          && rows.stream()
              .anyMatch(
                  upper ->
                      upper.number() < row.number()
                          && (isUnitsRow(upper) || upper.hasTimeHeading())
                          && 2 * covered(upper) >= covered(row) - 1
                          && upper.number() >= row.number() - 3);
    }

    private static boolean isTagRow(Line row) {
      return Words.plain(row.label()).matches("tag( name| comment)?");
    }

    private static boolean isRule(Line row) {
      return row.cells().stream()
          .allMatch(cell -> cell.chars().allMatch(c -> "-=_*:+".indexOf(c) >= 0));
    }

    private long covered(Line row) {
      return IntStream.of(valued).filter(c -> row.kind(c) != Kind.EMPTY).count();
    }

    private long distinct(Line row) {
      return IntStream.of(valued)
          .mapToObj(row::cell)
          .filter(cell -> !cell.isEmpty())
          .distinct()
          .count();
    }

    private String below(@Nullable Line names, int column) {
      return rows.stream()
          .filter(row -> names != null && row.number() > names.number())
          .map(row -> row.cell(column))
          .filter(cell -> !cell.isEmpty())
          .collect(Collectors.joining(" "));
    }

    private String sharedSuffix(Line names) {
      List<String> suffixes =
          IntStream.of(valued)
              .mapToObj(names::cell)
              .filter(
                  text -> text.length() > 2 && " _".indexOf(text.charAt(text.length() - 2)) >= 0)
              .map(text -> text.substring(text.length() - 1))
              .filter(letter -> "CFcf".contains(letter))
              .toList();
      return suffixes.size() > 1 && suffixes.stream().distinct().count() == 1
          ? suffixes.get(0)
          : "";
    }

    /** Adds what other rows say where names repeat or are missing, and a recorder's tags. */
    private void qualify(List<Heading> columns, Line names) {
      Line statistics = rows.stream().filter(this::isStatisticsRow).findFirst().orElse(null);
      Line tags =
          rows.stream().filter(row -> isTagRow(row) && !row.equals(names)).findFirst().orElse(null);
      Line groups =
          rows.stream()
              .filter(
                  row ->
                      Math.abs(row.number() - names.number()) == 1
                          && !isUnitsRow(row)
                          && !isStatisticsRow(row)
                          && !row.hasDecimals())
              .max(Comparator.comparingLong(this::distinct))
              .orElse(null);
      for (int c : valued) {
        if (statistics != null
            && c > 1
            && columns.get(c).text().isEmpty()
            && !statistics.cell(c).isEmpty()
            && columns.get(c - 1).unit() != null) {
          columns.set(c, columns.get(c - 1));
        }
      }
      List<String> before = columns.stream().map(Heading::text).toList();
      String group = "";
      for (int c = 0; c < columns.size(); c++) {
        Heading heading = columns.get(c);
        group = groups == null || groups.cell(c).isEmpty() ? group : groups.cell(c);
        boolean repeats =
            Collections.frequency(before, heading.text()) > 1 || heading.text().isEmpty();
        if (repeats
            && statistics != null
            && !statistics.cell(c).isEmpty()
            && !heading.text().isEmpty()) {
          columns.set(
              c,
              heading.named(
                  heading.text() + " " + statistics.cell(c),
                  heading.name() + " " + statistics.cell(c)));
        } else if (repeats
            && groups != null
            && !group.isEmpty()
            && table.count(c, Kind.NUMBER) > 0) {
          Heading outer = Heading.parse(group, false, "");
          boolean alone =
              heading.text().isEmpty()
                  || (heading.orUnit(outer.unit(), "").isTemperature()
                      && Words.plain(heading.name()).matches("temp\\w*|value|reading"));
          columns.set(
              c,
              heading
                  .named(
                      (group + " " + heading.text()).strip(),
                      alone ? outer.name() : outer.name() + " " + heading.name())
                  .orUnit(outer.unit(), "heading"));
        } else if (tags != null
            && c > 0
            && !tags.cell(c).isEmpty()
            && !isTagRow(Line.of(0, List.of(tags.cell(c)), ""))) {
          columns.set(c, heading.named(heading.text() + " <" + tags.cell(c) + ">", heading.name()));
        } else if (groups != null
            && groups.number() < names.number()
            && groups.kind(0) == Kind.EMPTY
            && c > 0) {
          // A group heading such as "Temperatures (°F)" spans the columns up to the next one.
          columns.set(c, heading.orUnit(Heading.parse(group, false, "").unit(), "heading above"));
        }
      }
    }

    /** In a file of commas, "10:00:00,250" is one time in two cells. */
    private Line withMilliseconds(Line row) {
      int time = table.sample().get(0).kinds().lastIndexOf(Kind.STAMP);
      if (time < 0
          || !table.source().splitsAt(',')
          || row.cells().size() <= time
          || !table.sample().stream()
              .allMatch(
                  line ->
                      line.cells().size() == row.cells().size() + 1
                          && line.cell(time + 1).matches("[0-9]{3}")
                          && line.hasDecimals())) {
        return row;
      }
      List<String> cells = new ArrayList<>(row.cells());
      cells.add(time + 1, "ms");
      return Line.of(row.number(), cells, row.raw());
    }

    /** A row of readings with a damaged time must not pass for a heading. */
    private void requireNoLostRows(Line names) {
      for (Line row : table.above()) {
        if (row.number() > names.number()
            && row.hasDecimals()
            && 2 * row.count(Kind.NUMBER) > valued.length
            && !row.label().matches("\\P{Nd}*\\p{L}{2}\\P{Nd}*")) {
          throw InputException.at(
              table.file(),
              row.number(),
              "this row has readings but no time that can be read: " + Words.quoted(row.raw()));
        }
      }
    }

    private void requireNoLostHeadings() {
      if (!table.above().isEmpty() && table.source().splitsAt(' ')) {
        Line last = table.above().get(table.above().size() - 1);
        if (last.hasTimeHeading() && last.width() >= table.width() - 1) {
          throw InputException.at(
              table.file(),
              last.number(),
              "the headings cannot be matched to the "
                  + table.width()
                  + " columns, because spaces both separate them and stand within them; put each heading in quotes");
        }
      }
    }
  }
}
