package thermotwin.analysis.logfile;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.Line.Kind;
import thermotwin.analysis.recording.Recording.LeftOut;

/**
 * The one pass over a table's rows. No row that holds readings is passed over in silence: it is
 * kept, noted, or the cause of an error.
 */
final class Body {
  /** The times, the order of rows and the copy of one column, made after reading. */
  private static final int BYTES_A_ROW_LATER = 32;

  final Places places;

  /** Rows with a number or a marker in some column of readings. */
  final BitSet withReadings = new BitSet();

  private final Table table;
  private final Headings headings;
  private final Clock clock;
  private final NumberColumn[] numbers;
  private final TextColumn[] texts;
  private final Notes notes;

  /** Columns that the sample shows to hold readings. */
  private final BitSet readings = new BitSet();

  private final CutOff cutOff;
  private int shortRows;
  private long firstShortLine;

  /** A row with readings and no time: a summary if the table has ended, else damage. */
  private @Nullable Line timeless;

  private int timelessRows;

  /** Headings other than the table's own, under which the rows now stand. */
  private @Nullable Line foreign;

  private int foreignRows;

  Body(
      Table table,
      Headings headings,
      Clock clock,
      List<NumberColumn> numbers,
      List<TextColumn> texts,
      Notes notes) {
    this.table = table;
    this.headings = headings;
    this.clock = clock;
    this.numbers = numbers.toArray(NumberColumn[]::new);
    this.texts = texts.toArray(TextColumn[]::new);
    this.notes = notes;
    places = new Places(table.file());
    for (NumberColumn column : numbers) {
      int c = column.index;
      if (headings.get(c).isTemperature()
          || table.count(c, Kind.NUMBER) > table.count(c, Kind.TEXT)) {
        readings.set(c);
      }
    }
    int needed =
        IntStream.range(0, headings.size())
            .filter(c -> readings.get(c) || clock.uses(c))
            .max()
            .orElse(0);
    cutOff = new CutOff(needed);
  }

  void read() throws IOException {
    var row = new Row();
    long firstLine = table.firstLine();
    boolean numbered = table.isMostly(0, Kind.NUMBER) && !readings.get(0) && !clock.uses(0);
    Line names = headings.namesRow();
    List<Line> above = table.above();
    for (Line line :
        above.subList(names == null ? Math.max(0, above.size() - 1) : 0, above.size())) {
      if ((names == null || line.number() > names.number()) && line.mayBeDamagedRow()) {
        notes.add(
            "rows-not-read",
            "line "
                + line.number()
                + " has numbers but no time, and was left out: "
                + Words.quoted(line.raw())
                + "; correct or remove it",
            names == null ? LeftOut.NOTHING : LeftOut.SCANS);
      }
    }
    try (Rows rows = table.source().open()) {
      while (rows.next(row)) {
        if (row.line < firstLine || row.filled() == 0 || (numbered && isSummary(row))) {
          continue;
        }
        boolean timed = clock.read(row);
        if (row.last && foreign == null && places.rows() > 0 && cutOff.is(row, timed)) {
          notes.add(
              "last-row-cut-off",
              "the last row (line "
                  + row.line
                  + ") is cut off and was left out: "
                  + Words.quoted(row.raw()));
        } else if (!timed) {
          passOver(Line.of(row));
        } else if (foreign != null) {
          passOverForeign(foreign, row);
        } else {
          keep(row);
        }
      }
    }
    finish();
  }

  /** "Printed" or "Maximum" in place of a row's number, with a time that is no scan's. */
  private boolean isSummary(Row row) {
    return !row.isEmpty(0)
        && Character.isLetter(row.chars[row.from[0]])
        && clock.read(row)
        && (Words.STATISTIC.in(row.text(0))
            || readings.stream().allMatch(row::isEmpty)
            || (Words.TIME.in(row.text(0))
                && readings.stream().anyMatch(c -> Kind.of(row.text(c)) == Kind.TEXT)));
  }

  private void keep(Row row) {
    int index = places.rows();
    boolean any = false;
    int words = 0;
    for (NumberColumn column : numbers) {
      double code = column.read(row);
      column.values.add(code);
      words += code == NumberColumn.TEXT && readings.get(column.index) ? 1 : 0;
      if (!any && (NumberColumn.isNumber(code) || code == NumberColumn.MARKER)) {
        any = readings.get(column.index) || code != NumberColumn.MARKER;
      }
    }
    for (TextColumn column : texts) {
      column.add(row);
    }
    if (any || (words > 0 && words == readings.cardinality())) {
      withReadings.set(index);
      checkShape(row);
    }
    clock.keep();
    places.add(row.line);
    if (index % 1024 == 0) {
      checkRoom(row);
    }
  }

  private void checkShape(Row row) {
    if (timeless != null) {
      throw noTime(timeless);
    }
    int width = headings.width() > 0 ? headings.width() : headings.size();
    for (int cell = width; cell < row.size; cell++) {
      if (!row.isEmpty(cell) && Kind.of(row.text(cell)) == Kind.NUMBER) {
        throw InputException.at(
            table.file(),
            row.line,
            "the row has "
                + row.filled()
                + " cells but the table has "
                + width
                + " columns, so its readings cannot be placed"
                + (table.source().splitsAt(',')
                    ? "; if the numbers have decimal commas, export with semicolons or tabs"
                    : ""));
      }
    }
    if (cutOff.isShort(row)) {
      if (table.source().splitsAt(' ')) {
        throw InputException.at(
            table.file(),
            row.line,
            "the row lacks a cell, and with only spaces between cells there is no telling which; write NAN in its place");
      }
      if (table.source() instanceof Source.Text && shortRows++ == 0) {
        firstShortLine = row.line;
      }
    }
    cutOff.remember(row);
  }

  private void checkRoom(Row row) {
    if (places.rows() > Limits.ROWS) {
      throw InputException.at(
          table.file(), row.line, "more than the limit of " + Limits.ROWS + " rows");
    }
    long bytes = clock.seconds.bytes() + (long) BYTES_A_ROW_LATER * places.rows();
    for (NumberColumn column : numbers) {
      bytes += column.values.bytes();
    }
    for (TextColumn column : texts) {
      bytes += column.bytes();
    }
    if (bytes > Limits.HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw tooLarge(table.file());
    }
  }

  static InputException tooLarge(String file) {
    return new InputException(
        file
            + ": the readings pass the limit of memory ("
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB of Java heap, at 8 bytes a reading); split the log, or raise the heap with -Xmx");
  }

  /** A row with no time: a heading, a remark, a summary, or damage. */
  private void passOver(Line line) {
    Line names = headings.namesRow();
    if (table.above().stream().anyMatch(line::sameCells)) {
      if (line.hasTimeHeading() || (names != null && line.sameCells(names))) {
        // A second run appended to the file: what stood before these headings was its preamble.
        foreign = null;
        noteTimeless(timeless != null && timelessRows == 1);
      }
      return;
    }
    long numbersHeld = readings.stream().filter(c -> line.kind(c) == Kind.NUMBER).count();
    boolean units =
        readings.stream()
            .mapToObj(c -> Measure.of(line.cell(c)))
            .anyMatch(unit -> unit != null && unit.isTemperature());
    if (!line.hasDecimals() && line.count(Kind.STAMP) == 0 && (units || isHeadingRow(line))) {
      foreign = line;
      foreignRows = 0;
    } else if ((numbersHeld > 0 || line.mayBeDamagedRow())
        && foreign == null
        && !Words.STATISTIC.is(line.label())) {
      boolean full = numbersHeld == readings.cardinality() && line.width() >= table.width() - 1;
      if (full
          && line.label().matches("[0-9#].*")
          && line.cell(firstTimeColumn()).matches("[0-9#].*")) {
        throw noTime(line);
      }
      boolean remark =
          !line.mayBeDamagedRow()
              && line.kind(0) == Kind.TEXT
              && 2 * numbersHeld <= readings.cardinality();
      if (!remark && timelessRows++ == 0) {
        timeless = line;
      }
    }
  }

  private boolean isHeadingRow(Line line) {
    return line.hasTimeHeading()
        && line.cells().stream()
            .anyMatch(
                cell ->
                    cell.length() < 30
                        && Words.isTimeHeading(cell)
                        && Words.plain(cell).split(" ", -1).length <= 4);
  }

  private int firstTimeColumn() {
    return IntStream.range(0, headings.size()).filter(clock::uses).findFirst().orElse(0);
  }

  /** A short list of alarms may follow the readings; more readings under new headings may not. */
  private void passOverForeign(Line otherHeadings, Row row) {
    if (readings.stream().noneMatch(c -> Kind.of(row.text(c)) == Kind.NUMBER)) {
      return;
    }
    boolean summary =
        Words.SUMMARY.in(otherHeadings.raw()) && otherHeadings.width() != headings.size();
    if (!summary) {
      throw TableFinder.secondTable(table.file(), otherHeadings.number());
    }
    if (foreignRows++ == 0) {
      notes.add(
          "table-not-read",
          "another table, from line "
              + otherHeadings.number()
              + ", was not read: "
              + Words.quoted(otherHeadings.raw()));
    }
  }

  private InputException noTime(Line line) {
    String cell = line.cell(firstTimeColumn());
    String cause =
        cell.startsWith("##") || cell.matches("[0-9]+:[0-9]{2}[.,][0-9]+")
            ? "a spreadsheet has ruined this row's time, " + Words.quoted(cell)
            : "this row has readings but no time that can be read: " + Words.quoted(line.raw());
    return InputException.at(table.file(), line.number(), cause + "; correct or remove the row");
  }

  private void noteTimeless(boolean mayBeScan) {
    if (timeless != null) {
      notes.add(
          "rows-not-read",
          Notes.count(timelessRows, "row")
              + " with numbers but no time, from line "
              + timeless.number()
              + ", left out: "
              + Words.quoted(timeless.raw())
              + "; give it a time, or remove it",
          // A summary has a label or nothing where the time would be.
          mayBeScan && timeless.cell(firstTimeColumn()).matches("(?s)[0-9].*")
              ? LeftOut.SCANS
              : LeftOut.NOTHING);
    }
    timeless = null;
    timelessRows = 0;
  }

  private void finish() {
    if (withReadings.isEmpty()) {
      throw timeless != null
          ? noTime(timeless)
          : InputException.at(
              table.file(), table.firstLine(), "no row has both a time and a reading");
    }
    if (foreign != null && foreignRows == 0) {
      notes.add(
          "table-not-read",
          "another table, from line "
              + foreign.number()
              + ", was not read: "
              + Words.quoted(foreign.raw()));
    }
    noteTimeless(true);
    if (shortRows > 0) {
      notes.add(
          "short-rows",
          Notes.count(shortRows, "row")
              + " with fewer cells than there are channels, first on line "
              + firstShortLine
              + "; the last channels count as missing there");
    }
  }
}
