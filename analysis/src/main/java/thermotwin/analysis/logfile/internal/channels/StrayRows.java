package thermotwin.analysis.logfile.internal.channels;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.LogSummary.PassedOver.Reason;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.table.Headings;
import thermotwin.analysis.logfile.internal.table.JoinedRows;
import thermotwin.analysis.logfile.internal.table.ReadingsTable;
import thermotwin.analysis.logfile.internal.table.TableFinder;

/**
 * Judges the rows that are not the table's own: headings, remarks, summaries, other tables and
 * damage. Each is counted, or is the cause of an error.
 */
final class StrayRows {
  private static final int LONGEST_TIME_HEADING = 30;
  private static final int WORDS_IN_TIME_HEADING = 4;

  /** What a spreadsheet leaves of a time in a narrow column, or in the format mm:ss.0. */
  private static final Pattern RUINED_TIME = Pattern.compile("##.*|[0-9]+:[0-9]{2}[.,][0-9]+");

  private record Rule(Reason reason, BiPredicate<StrayRows, Line> applies) {}

  /** For a row that has no time; the first that applies decides. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(Reason.HEADINGS, (rows, line) -> rows.head.stream().anyMatch(line::sameCells)),
          new Rule(
              Reason.OTHER_TABLE, (rows, line) -> rows.foreign != null || rows.headsATable(line)),
          new Rule(Reason.SUMMARY, StrayRows::isSummary),
          new Rule(Reason.REMARK, StrayRows::isRemark),
          new Rule(Reason.NO_TIME, (rows, line) -> true));

  private final ReadingsTable table;
  private final Headings headings;
  private final BitSet readings;
  private final int timeColumn;
  private final RowsPassedOver passed;

  /** The preamble and the headings. */
  private final List<Line> head;

  /** The rows with no time since the last scan: a summary if the table has ended, else damage. */
  private @Nullable Line timeless;

  private int timelessRows;
  private boolean inSummary;
  private boolean timelessMayBeScans;
  private String lastTimelessLabel = "\n";

  /** Headings other than the table's own, under which the rows now stand. */
  private @Nullable Line foreign;

  /**
   * @param readings the columns that hold readings
   */
  StrayRows(
      ReadingsTable table,
      Headings headings,
      BitSet readings,
      int timeColumn,
      RowsPassedOver passed) {
    this.table = table;
    this.headings = headings;
    this.readings = readings;
    this.timeColumn = timeColumn;
    this.passed = passed;
    head = table.above().stream().filter(line -> line.number() <= headings.lastLine()).toList();
  }

  /** Counts the lines between the headings and the first row with a time. */
  void passOverThoseAbove() {
    for (Line line : table.above().subList(head.size(), table.above().size())) {
      if (isRemark(line) || isSummary(line) || isLabelledFigures(line)) {
        passed.add(Reason.REMARK, line.number(), line.raw());
        continue;
      }
      boolean headed = headings.namesRow() != null;
      if (headed
          && table.above().size() == head.size() + 1
          && line.hasDecimals()
          && 2 * held(line) > readings.cardinality()
          && !line.hasWordsIn(timeColumn)
          && !HeadingWords.isMarker(line.cell(timeColumn))
          && HeadingWords.hasDigit(line.label())) {
        throw noTime(line);
      }
      passed.add(Reason.NO_TIME, line.number(), line.raw());
      if (mayBeAScan(line) && (headed || held(line) == readings.cardinality())) {
        passed.mayHoldScans();
      }
    }
  }

  /** Whether the rows now stand under other headings than the table's own. */
  boolean isUnderOtherHeadings() {
    return foreign != null;
  }

  /**
   * A row with no time is no summary if the table turns out to go on. A slip in its time can be
   * corrected, so that is an error; what a logger wrote for want of a clock cannot.
   */
  void tableGoesOn() {
    if (timeless != null && !timeless.hasWordsIn(timeColumn)) {
      throw noTime(timeless);
    }
    endTimeless(timeless != null);
  }

  /** A row with no time: a heading, a remark, a summary, or damage. */
  void passOver(Line line) {
    Reason reason =
        RULES.stream()
            .filter(rule -> rule.applies.test(this, line))
            .findFirst()
            .orElseThrow()
            .reason;
    passed.add(reason, line.number(), line.raw());
    if (reason == Reason.HEADINGS) {
      Line names = headings.namesRow();
      if (line.hasTimeHeading() || (names != null && line.sameCells(names))) {
        // A second run appended to the file: what stood before these headings was its preamble.
        foreign = null;
        endTimeless(
            timelessMayBeScans
                && timeless != null
                && (timelessRows == 1 || held(timeless) == readings.cardinality()));
      }
      return;
    }
    JoinedRows.requireNoneIn(line, table);
    inSummary |= reason == Reason.SUMMARY;
    if (reason == Reason.OTHER_TABLE && headsATable(line)) {
      foreign = line;
    } else if (reason == Reason.NO_TIME) {
      boolean full = held(line) == readings.cardinality() && line.width() >= table.width() - 1;
      if (full
          && beginsLikeATime(line.label())
          && beginsLikeATime(line.cell(timeColumn))
          && !line.hasWordsIn(timeColumn)) {
        throw noTime(line);
      }
      timelessMayBeScans |= mayBeAScan(line);
      // Of several, the one to quote is the first that can be corrected.
      if (timelessRows++ == 0
          || (timeless != null
              && timeless.hasWordsIn(timeColumn)
              && !line.hasWordsIn(timeColumn))) {
        timeless = line;
      }
    }
  }

  private boolean isSummary(Line line) {
    return HeadingWords.STATISTIC.is(line.label());
  }

  private long held(Line line) {
    return readings.stream().filter(line::holdsReading).count();
  }

  private static boolean beginsLikeATime(String cell) {
    return !cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || cell.startsWith("#"));
  }

  private boolean isRemark(Line line) {
    long held = held(line);
    return !line.mayBeDamagedRow()
        && (held == 0
            || (line.kind(0) == Kind.TEXT
                && 2 * held <= readings.cardinality()
                && !lacksAClock(line)));
  }

  /** Such as "Low limit" or "Depth", with a figure for each sensor. */
  private boolean isLabelledFigures(Line line) {
    return line.kind(0) == Kind.TEXT
        && !HeadingWords.hasDigit(line.label())
        && !lacksAClock(line)
        && table.above().stream().filter(other -> other.label().equals(line.label())).count() == 1;
  }

  /** "85 s since boot", "Invalid date", "N/A". */
  private boolean lacksAClock(Line line) {
    String cell = line.cell(timeColumn);
    return beginsLikeATime(cell)
        || line.kind(timeColumn) == Kind.MARKER
        || line.saysNoClock(timeColumn);
  }

  /** A summary has a label of its own where the time would be. */
  private boolean mayBeAScan(Line line) {
    String label = line.withoutFigures(timeColumn);
    boolean repeats = label.equals(lastTimelessLabel);
    lastTimelessLabel = label;
    boolean labelled =
        HeadingWords.STATISTIC.in(line.raw()) || HeadingWords.FOOTER.in(line.label());
    return lacksAClock(line)
        || (!labelled && !inSummary && held(line) > 0 && (repeats || label.isEmpty()));
  }

  private boolean headsATable(Line line) {
    boolean units =
        readings.stream()
            .mapToObj(c -> Measure.of(line.cell(c)))
            .anyMatch(unit -> unit != null && unit.isTemperature());
    return !line.hasDecimals()
        && line.count(Kind.STAMP) == 0
        && (units
            || (line.hasTimeHeading()
                && !lacksAClock(line)
                && line.cells().stream().anyMatch(StrayRows::headsTimes)));
  }

  private static boolean headsTimes(String cell) {
    return cell.length() < LONGEST_TIME_HEADING
        && HeadingWords.isTimeHeading(cell)
        && HeadingWords.of(cell).size() <= WORDS_IN_TIME_HEADING;
  }

  /** A short list of alarms may follow the readings; more readings under new headings may not. */
  void passOverForeign(Line line) {
    Line otherHeadings = Objects.requireNonNull(foreign);
    boolean summary =
        HeadingWords.SUMMARY.in(otherHeadings.raw()) && otherHeadings.width() != headings.size();
    if (held(line) > 0 && !summary) {
      throw TableFinder.secondTable(table.file(), otherHeadings.number());
    }
    passed.add(Reason.OTHER_TABLE, line.number(), line.raw());
  }

  private InputException noTime(Line line) {
    String cell = line.cell(timeColumn);
    InputError error =
        RUINED_TIME.matcher(cell).matches()
            ? InputError.of(
                "time-ruined",
                "a spreadsheet has ruined this row's time, {cell}",
                HeadingWords.quoted(cell))
            : InputError.of(
                "row-without-time",
                "this row has readings but no time that can be read: {text}",
                HeadingWords.quoted(line.raw()));
    return error.advising("correct or remove the row").in(table.file(), line.number()).exception();
  }

  private void endTimeless(boolean mayBeScans) {
    if (mayBeScans) {
      passed.mayHoldScans();
    }
    timeless = null;
    timelessRows = 0;
    inSummary = false;
    timelessMayBeScans = false;
  }

  void finish() {
    endTimeless(timelessMayBeScans);
  }
}
