package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Source;

/** Puts each column's heading together from the rows of names, units, tags and statistics. */
final class HeadingReader {
  private static final Pattern LABEL_LETTER =
      Pattern.compile("(.{0,96}[ _(\\[])([BDELMR])([)\\]]?)");

  private static final Pattern ENDS_IN_A_SCALE = Pattern.compile("(?is).+_[CFK]");

  private final ReadingsTable table;
  private final HeadingRows found;
  private final int[] valued;
  private final List<Line> rows;

  HeadingReader(ReadingsTable table, Dialect dialect) {
    this.table = table;
    found = new HeadingRows(table, dialect);
    valued = found.valued;
    rows = found.rows;
  }

  Headings read() {
    List<Line> units = new ArrayList<>(rows.stream().filter(found::isUnitsRow).toList());
    Line names = found.namesRow();
    if (names == null && !units.isEmpty() && !HeadingWords.UNIT_LABEL.is(units.get(0).label())) {
      names = units.remove(0);
    }
    if (names == null) {
      found.requireNoLostHeadings();
    } else {

      JoinedRows.requireNoTitleIn(names, table);
    }
    long from = names == null ? 0 : names.number() - 1;
    units.removeIf(row -> row.number() < from && !HeadingWords.UNIT_LABEL.is(row.label()));
    // A row that is labelled as the units outranks one that only looks like them.
    units.sort(Comparator.comparing(row -> !HeadingWords.UNIT_LABEL.is(row.label())));
    List<Line> describing = found.describing(names);
    int width = Math.max(table.width(), names == null ? 0 : names.width());
    List<Heading> columns = new ArrayList<>();
    List<String> texts = names == null ? List.of() : names.cells();
    boolean lettersAreLabels = lettersAreLabels(texts);
    String unitLetters = names == null ? "" : unitLetters(names);
    for (int c = 0; c < width; c++) {
      String text = c < texts.size() ? texts.get(c) : "";
      Heading heading =
          Heading.parse(text, lettersAreLabels, unitLetters)
              .withOtherRows(found.below(names, c), cells(describing, c));
      Measure whole = Measure.of(text);
      if (whole != null
          && (!whole.isBareLetter() || valued.length == 1)
          && (whole.seconds() == 0 || HeadingWords.isTimeHeading(text))) {
        heading = heading.orUnit(whole, "heading");
      }
      for (Line row : units) {
        heading = withUnit(heading, row, c);
      }
      columns.add(heading.withoutBareDegree());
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
            : Math.max(names.cells().size(), names.hasTimeHeading() ? 0 : allowed),
        found.lastLine(names));
  }

  private static List<String> cells(List<Line> lines, int column) {
    return lines.stream().map(line -> line.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  private Heading withUnit(Heading heading, Line units, int column) {
    String cell = units.cell(column);
    Measure unit = Heading.unitIn(cell);
    if (unit == null
        && units.kind(column) == Kind.TEXT
        && !HeadingWords.UNIT_LABEL.is(cell)
        && !HeadingWords.TEMPERATURE.in(cell)
        && !cell.equals(heading.text())) {
      unit = Measure.other(cell);
    }
    Measure stated = heading.unit();
    if (stated != null
        && unit != null
        && stated.isTemperature()
        && unit.isTemperature()
        && stated.unit() != unit.unit()) {
      if (stated.isBareLetter() && !unit.isBareLetter()) {
        return heading.withoutUnit().withUnit(unit, "units row");
      } else if (!unit.isBareLetter()) {
        throw InputError.of(
                "units-disagree",
                "the units row has {unit} under the heading {heading}",
                HeadingWords.quoted(cell),
                HeadingWords.quoted(heading.text()))
            .advising("correct one of them")
            .in(table.file(), units.number())
            .exception();
      }
    }
    return heading.orUnit(unit, "units row");
  }

  /** Whether there is a "Shelf B", or a "Door (R)" beside a "Door (F)". */
  private static boolean lettersAreLabels(List<String> texts) {
    for (String text : texts) {
      Matcher label = LABEL_LETTER.matcher(text);
      if (label.matches()
          && ("BDE".contains(label.group(2))
              || Stream.of("C", "F")
                  .anyMatch(letter -> texts.contains(label.group(1) + letter + label.group(3))))) {
        return true;
      }
    }
    return false;
  }

  /** The letters that are units at the end of a name: several alike, or one in every heading. */
  private String unitLetters(Line names) {
    List<String> suffixes =
        IntStream.of(valued)
            .mapToObj(names::cell)
            .filter(text -> text.length() > 2 && " _".indexOf(text.charAt(text.length() - 2)) >= 0)
            .map(text -> text.substring(text.length() - 1))
            .filter(letter -> "CFcf".contains(letter))
            .toList();
    boolean everywhere =
        IntStream.of(valued).allMatch(c -> ENDS_IN_A_SCALE.matcher(names.cell(c)).matches());
    return everywhere || (suffixes.size() > 1 && suffixes.stream().distinct().count() == 1)
        ? String.join("", suffixes)
        : "";
  }

  /** Adds what other rows say where names repeat or are missing, and a recorder's tags. */
  private void qualify(List<Heading> columns, Line names) {
    Line statistics = rows.stream().filter(found::isStatisticsRow).findFirst().orElse(null);
    Line tags =
        rows.stream()
            .filter(row -> HeadingRows.isTagRow(row) && !row.equals(names))
            .findFirst()
            .orElse(null);
    Line groups =
        rows.stream()
            .filter(
                row ->
                    Math.abs(row.number() - names.number()) == 1
                        && !found.isUnitsRow(row)
                        && !found.isStatisticsRow(row)
                        && !row.hasDecimals())
            .max(Comparator.comparingLong(found::distinct))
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
      } else if (repeats && groups != null && !group.isEmpty() && table.count(c, Kind.NUMBER) > 0) {
        Heading outer = Heading.parse(group, false, "");
        boolean alone =
            heading.text().isEmpty()
                || (heading.orUnit(outer.unit(), "").isTemperature()
                    && (HeadingWords.TEMPERATURE_IN_FULL.is(heading.name())
                        || HeadingWords.VALUE.is(heading.name())));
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
          && !tags.cell(c).equals(tags.label())) {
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
}
