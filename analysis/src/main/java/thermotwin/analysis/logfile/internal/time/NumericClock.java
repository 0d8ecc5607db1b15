package thermotwin.analysis.logfile.internal.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.internal.cells.Doubts;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.cells.Stamp;
import thermotwin.analysis.logfile.internal.table.Dialect;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.logfile.internal.table.Headings;
import thermotwin.analysis.logfile.internal.table.NumberColumn;
import thermotwin.analysis.logfile.internal.table.Preamble;
import thermotwin.analysis.logfile.internal.table.ReadingsTable;
import thermotwin.analysis.logfile.internal.time.Clock.Base;

/** Sets a clock to read times that are plain numbers: Unix time, day numbers or elapsed time. */
record NumericClock(
    ReadingsTable table, Headings headings, Dialect dialect, char mark, Notes notes, Clock clock) {
  // Spreadsheet day numbers of 1970 and 2100.
  private static final int FIRST_DAY = 25_569;
  private static final int LAST_DAY = 73_050;

  // Unix times (s) of 1989 and 2065. LabVIEW counts from 1904, which puts its times above that.
  private static final double FIRST_UNIX_S = 6e8;
  private static final double LAST_UNIX_S = 3e9;
  private static final double LAST_LABVIEW_S = 5e9;

  /** Numbers that go on by more than this from row to row are no days, unless headed so. */
  private static final double LONGEST_STEP_DAYS = 0.09;

  /** The decimals that it takes to give a time of day to the second. */
  private static final int DECIMALS_OF_A_DAY = 5;

  /** How closely the steps must give the preamble's interval to show their unit. */
  private static final double INTERVAL_MATCH = 0.02;

  /** Times step one way at least this many times as often as the other. */
  private static final int MOSTLY_ONE_WAY = 4;

  private static final Pattern ROUNDED_UNIX = Pattern.compile("[12][.,][0-9]{1,5}E\\+(09|1[2358])");
  private static final Pattern PACKED_TIME = Pattern.compile("[0-2]?[0-9]([0-5][0-9]){2}");
  private static final Pattern WHOLE_PART = Pattern.compile("^[^.,]*.?");

  private static final FindingType FROM_INTERVAL =
      Doubts.named(
          "time-from-interval",
          Doubts.READ,
          "The rows have no times; they were taken to be {interval_s} s apart, as the preamble says, so a gap would not show.");
  private static final FindingType DAYS_ASSUMED =
      Doubts.named(
          "time-unit-assumed",
          Doubts.READ,
          "{column} was read as fractions of a day, as a spreadsheet stores times.");
  private static final FindingType UNIT_ASSUMED =
      Doubts.named(
              "time-unit-assumed", Doubts.READ, "{column} states no unit and was read as {unit}.")
          .advising("If that is wrong, head it \"Time (min)\" or \"Time (h)\".");

  /**
   * @param standIn whether the file has times of its own that cannot be used
   */
  boolean find(Preamble preamble, boolean standIn) {
    IntPredicate numeric =
        c ->
            table.isMostly(c, Kind.NUMBER)
                && !headings.get(c).isTemperature()
                && headings.mayBeTime(c);
    IntPredicate unnamed = c -> headings.get(c).text().isEmpty() || c == 0;
    int hours = named(HeadingWords.HOUR);
    if (hours >= 0
        && named(HeadingWords.MINUTE) == hours + 1
        && isWithin(hours + 1, 0, 59)
        && Arrays.stream(table.numbers(hours)).allMatch(h -> h == Math.rint(h))) {
      clock.base = Base.MIDNIGHT;
      clock.description = "time of day, a column for each part";
      return addClockParts();
    }
    for (int column :
        headings.where(
            numeric.and(
                c ->
                    headings.get(c).isTime()
                        || ((unnamed.test(c)
                                || HeadingWords.SHORT_TIME.spells(headings.get(c).text()))
                            && c < 2
                            && advances(c))))) {
      if (fromEpoch(column)) {
        return true;
      }
    }
    IntPredicate headed = c -> headings.get(c).isTime();
    int column =
        headings.first(
            numeric.and(c -> secondsEach(c) > 0 && (headed.test(c) || c < 2) && advances(c)));
    column =
        column >= 0
            ? column
            : headings.first(
                numeric.and(headed).and(c -> !isPackedDate(c) && (!standIn || advances(c))));
    if (column < 0 && standIn) {
      return false;
    }
    if (column < 0 && preamble.intervalS() > 0) {
      clock.stepS = preamble.intervalS();
      clock.description =
          "none; one row every " + Notes.number(clock.stepS) + " s, as the preamble says";
      notes.add(FROM_INTERVAL, Notes.number(clock.stepS));
      return true;
    }
    if (column < 0
        && numeric.test(0)
        && headings.get(0).unit() == null
        && advances(0)
        && HeadingWords.AXIS.is(headings.get(0).text())
        && headings.get(0).text().chars().noneMatch(c -> c == '#' || Character.isDigit(c))) {
      column = 0;
    }
    return column >= 0 && elapsed(column, preamble);
  }

  private boolean elapsed(int column, Preamble preamble) {
    double each = dialect.countsSeconds() && secondsEach(column) == 0 ? 1 : secondsEach(column);
    each = each == 0 ? preamble.timeUnitS() : each;
    if (each == 0
        && isWithin(column, 0, 2)
        && decimals(column) >= DECIMALS_OF_A_DAY
        && partsOfSecond(column) == 1) {
      each = Epochs.DAY_S;
      clock.base = Base.MIDNIGHT;
      clock.partsOfSecond = 1;
      notes.add(DAYS_ASSUMED, headings.label(column));
    } else if (each == 0) {
      double[] values = table.numbers(column);
      double stated =
          values.length > 1 ? preamble.intervalS() / (values[1] - values[0]) : Double.NaN;
      each =
          Arrays.stream(new double[] {1e-3, 60, 3600})
              .filter(unit -> Math.abs(stated / unit - 1) < INTERVAL_MATCH)
              .findFirst()
              .orElse(1);
      notes.add(UNIT_ASSUMED, headings.label(column), unitName(each));
    }
    clock.description = "elapsed " + unitName(each);
    add(column, each);
    return true;
  }

  private static String unitName(double secondsEach) {
    List<String> names =
        List.of("microseconds", "milliseconds", "seconds", "minutes", "hours", "days");
    return names.stream()
        .filter(name -> Measure.seconds(name) == secondsEach)
        .findFirst()
        .orElseThrow();
  }

  private double secondsEach(int column) {
    Heading heading = headings.get(column);
    Measure unit = heading.unit();
    if (unit != null) {
      return unit.symbol().equals("m") && heading.isTime() ? 60 : unit.seconds();
    }
    Numerals.Parsed first = Numerals.parse(table.sample().get(0).cell(column));
    if (first != null && first.unit() != null) {
      return first.unit().seconds();
    }
    return !heading.isTime()
        ? 0
        : Arrays.stream(HeadingWords.plain(heading.text() + " " + heading.below()).split(" "))
            .mapToDouble(Measure::seconds)
            .filter(each -> each > 0)
            .findFirst()
            .orElse(0);
  }

  private boolean fromEpoch(int column) {
    double each = secondsEach(column);
    List<String> cells = table.cells(column);
    if (cells.stream().allMatch(ROUNDED_UNIX.asMatchPredicate())) {
      throw table.refusal(
          InputError.of(
                  "time-ruined",
                  "a spreadsheet has rounded the times to six digits ({cell})",
                  HeadingWords.quoted(cells.get(0)))
              .advising(
                  "use the logger's own file, or format the column as a whole number before saving"));
    }
    for (double unit : new double[] {1, 1e-3, 1e-6, 1e-9}) {

      boolean unix = isWithin(column, FIRST_UNIX_S / unit, LAST_UNIX_S / unit);
      if ((each == 0 || each == unit)
          && (unix || (unit == 1 && isWithin(column, LAST_UNIX_S, LAST_LABVIEW_S)))) {
        clock.base = Base.UTC_EPOCH;
        clock.originS = unix ? 0 : Epochs.seconds(Epochs.OF_1904);
        clock.description = unix ? "Unix time (UTC)" : "seconds since 1904 (UTC)";
        add(column, unit);
        return true;
      }
    }
    String first = cells.get(0);
    if (isPackedDate(column)) {
      return withPackedTime(column);
    }
    Stamp compact = first.length() == 14 ? Stamp.of(first) : null;
    if (compact != null && compact.date[0] > 1980 && each == 0 && headings.get(column).isTime()) {
      clock.base = Base.DATE;
      clock.description = "date and time";
      return clock.stampColumns.add(column);
    }

    boolean unitless = each == 0 || dialect.countsDays();
    if (!unitless || !holdsDayNumbers(column) || (decimals(column) == 0 && !date(column))) {
      return false;
    }
    double[] days = table.numbers(column);
    if (!date(column)
        && Math.abs(days[days.length - 1] - days[0]) > LONGEST_STEP_DAYS * days.length
        && !HeadingWords.plain(headings.get(column).text()).contains("date")) {
      return false;
    }
    clock.base = Base.LOCAL_EPOCH;
    clock.originS = Epochs.seconds(Epochs.SPREADSHEET);
    clock.description = "spreadsheet day number";
    clock.partsOfSecond = partsOfSecond(column);
    add(column, Epochs.DAY_S);
    if (decimals(column) == 0) {
      withDayFraction();
    }
    return true;
  }

  boolean holdsDayNumbers(int column) {
    return isWithin(column, FIRST_DAY, LAST_DAY);
  }

  boolean isPackedDate(int column) {
    return date(column) && isWithin(column, 1900_01_01, 2100_01_01);
  }

  /** A date such as 20240314, and beside it a time such as 100030. */
  private boolean withPackedTime(int date) {
    int time = date + 1;
    if (time == headings.size()
        || !headings.get(time).isTime()
        || secondsEach(time) > 0
        || !table.cells(time).stream().allMatch(PACKED_TIME.asMatchPredicate())) {
      return false;
    }
    clock.base = Base.DATE;
    clock.description = "date and time";
    clock.packedTime = NumberColumn.ofTimes(table, time, mark);
    return clock.stampColumns.add(date);
  }

  /** 1 if a column of days is whole seconds to within its last digit, else 1000. */
  private int partsOfSecond(int column) {
    double slack = Math.max(2e-3, 0.51 * Epochs.DAY_S * Math.pow(10, -decimals(column)));
    return Arrays.stream(table.numbers(column))
            .map(days -> days * Epochs.DAY_S)
            .allMatch(s -> Math.abs(s - Math.rint(s)) <= slack)
        ? 1
        : 1000;
  }

  private int decimals(int column) {
    return table.cells(column).stream()
        .mapToInt(cell -> WHOLE_PART.matcher(cell).replaceFirst("").length())
        .max()
        .orElse(0);
  }

  /** Whether the numbers run one way, as times do, but for a new start now and then. */
  private boolean advances(int column) {
    double[] values = table.numbers(column);
    long up = IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
    long down = IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).count();
    return Math.max(up, down) > MOSTLY_ONE_WAY * Math.min(up, down) || values.length == 1;
  }

  boolean date(int column) {
    return HeadingWords.DATE.is(headings.get(column).name()) && headings.mayBeTime(column);
  }

  int named(HeadingWords words) {
    return headings.first(
        c ->
            table.isMostly(c, Kind.NUMBER)
                && headings.mayBeTime(c)
                && words.spells(headings.get(c).text()));
  }

  boolean isWithin(int column, double low, double high) {
    return table.isMostly(column, Kind.NUMBER)
        && Arrays.stream(table.numbers(column)).allMatch(value -> value >= low && value <= high);
  }

  void add(int column, double secondsEach) {
    clock.terms.add(new Clock.Term(NumberColumn.ofTimes(table, column, mark), secondsEach));
  }

  boolean withDayFraction() {
    int fraction =
        headings.first(
            c -> headings.get(c).isTime() && headings.get(c).unit() == null && isWithin(c, 0, 1));
    if (fraction >= 0) {
      add(fraction, Epochs.DAY_S);
      clock.partsOfSecond = partsOfSecond(fraction);
    }
    return fraction >= 0 || addClockParts();
  }

  boolean addClockParts() {
    int[] parts = {
      named(HeadingWords.HOUR), named(HeadingWords.MINUTE), named(HeadingWords.SECOND)
    };
    for (int i = 0; i < 3 && parts[i] >= 0; i++) {
      add(parts[i], Math.pow(60, 2 - i));
    }
    return parts[0] >= 0;
  }
}
