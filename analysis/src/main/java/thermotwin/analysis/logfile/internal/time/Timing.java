package thermotwin.analysis.logfile.internal.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.cells.Stamp;
import thermotwin.analysis.logfile.internal.table.Dialect;
import thermotwin.analysis.logfile.internal.table.Headings;
import thermotwin.analysis.logfile.internal.table.Places;
import thermotwin.analysis.logfile.internal.table.Preamble;
import thermotwin.analysis.logfile.internal.table.ReadingsTable;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.recording.WallClock;

/** A log's time: finds its clock, and once the rows are read puts them on one continuous scale. */
public final class Timing {
  private static final Pattern HALF_DAY = Pattern.compile("[0-9 ][AP]M\\b");
  private static final Pattern ZONE =
      Pattern.compile("(?:GMT|UTC) ?(?:([+-])([0-9]{1,2}):?([0-9]{2})?)?");

  private final ReadingsTable table;
  private final Headings headings;
  private final Dialect dialect;
  private final Preamble preamble;
  private final @Nullable DateOrder given;
  private final Notes notes;
  private final char mark;
  private final Clock clock;

  /**
   * Where a log lies in time.
   *
   * @param firstS the first scan on the file's own clock: since 1970 if {@code dated}
   * @param offsetS that clock's offset from UTC, where the file states it
   * @param dateOrder null if no date in the rows depends on one
   * @param dateAssumed whether day and month were told apart on habit alone
   * @param steps the changes of daylight saving that were taken out
   */
  public record Origin(
      double firstS,
      boolean dated,
      @Nullable Integer offsetS,
      @Nullable DateOrder dateOrder,
      boolean dateAssumed,
      List<DaylightSaving.Step> steps,
      WallClock wallClock) {}

  /**
   * Finds the columns that give the time.
   *
   * @param given the order of day and month, if the user has said it
   */
  public Timing(
      ReadingsTable table,
      Headings headings,
      Dialect dialect,
      Preamble preamble,
      char mark,
      @Nullable DateOrder given,
      Notes notes) {
    this.table = table;
    this.headings = headings;
    this.dialect = dialect;
    this.preamble = preamble;
    this.mark = mark;
    this.given = given;
    this.notes = notes;
    clock = new ClockFinder(table, headings, dialect, mark, notes).find(preamble);
    OtherClocks.requireSameScans(table, headings, clock);
  }

  public Clock clock() {
    return clock;
  }

  /** Which columns give the time, and how they are read. */
  public String description() {
    return clock.description;
  }

  /** Takes over the times that the clock has kept. */
  public Written written(Places places, BitSet withReadings) {
    return new Written(places, withReadings);
  }

  /** The time of every row of the file, with its date. */
  public final class Written {
    private final Places places;
    private final BitSet withReadings;
    private final double[] timesS = clock.seconds.toArray();
    private final @Nullable DateOrder order;
    private final DaylightSaving saving = new DaylightSaving(clock.base, offsetS() != null, notes);

    private Written(Places places, BitSet withReadings) {
      this.places = places;
      this.withReadings = withReadings;
      clock.seconds.release();
      if (clock.base == Clock.Base.MIDNIGHT) {
        OrderedRows.unwrapDays(timesS, places, notes);
      }
      order =
          clock.base == Clock.Base.DATE
              ? clock.dates.addTo(
                  timesS,
                  new Dates.Hints(given, dialect.dateOrder(), likelyOrder(), preamble.dates()),
                  places,
                  notes)
              : null;
    }

    public OrderedRows timeline(int[] rows) {
      return OrderedRows.of(rows, timesS, withReadings, saving, places);
    }

    /** From the first row to the last, events included; 0 if the clock that timed them stepped. */
    public double spanS() {
      return saving.changes.isEmpty() ? tidy(Math.abs(timesS[timesS.length - 1] - timesS[0])) : 0;
    }

    public Origin origin(double firstScanS) {
      Double startS = clock.isAbsolute() ? Double.valueOf(firstScanS) : statedStartS(firstScanS);
      return new Origin(
          startS == null ? firstScanS : startS,
          startS != null,
          offsetS(),
          order,
          clock.dates.assumed,
          saving.changes,
          wallClock(firstScanS, startS != null));
    }

    private WallClock wallClock(double firstScanS, boolean dated) {
      List<WallClock.Change> changes = new ArrayList<>();
      double addedS = 0;
      for (DaylightSaving.Step step : saving.changes.stream().distinct().toList()) {
        addedS += step.addedS();
        changes.add(new WallClock.Change(step.fromS() + addedS - firstScanS, -step.addedS()));
      }
      boolean timeOfDay =
          !dated
              && clock.base == Clock.Base.MIDNIGHT
              && firstScanS >= 0
              && firstScanS < Epochs.DAY_S;
      return new WallClock(timeOfDay ? Epochs.dateTime(firstScanS).toLocalTime() : null, changes);
    }
  }

  public Series sinceFirst(double[] times) {
    var since = new Series.Builder(times.length);
    for (double time : times) {
      since.add(tidy(time - times[0]));
    }
    return since.build();
  }

  /** Seconds since 1970 carry no digits below the microsecond. */
  public double tidy(double seconds) {
    return clock.base == Clock.Base.START && clock.stampColumns.isEmpty()
        ? seconds
        : Math.rint(seconds * 1e6) / 1e6;
  }

  /** The preamble's start, for rows that give only the time since then or the time of day. */
  private @Nullable Double statedStartS(double firstS) {
    Stamp start = Stamp.of(Objects.requireNonNullElse(preamble.start(), ""));
    if (start == null) {
      return null;
    }
    long code = (long) Dates.code(start);
    DateOrder known = given != null ? given : dialect.dateOrder();
    List<DateOrder> orders = new ArrayList<>(Arrays.asList(DateOrder.values()));
    orders.add(0, known != null ? known : likelyOrder());
    for (DateOrder order : orders) {
      LocalDate date = Dates.date(code, order);
      if (date != null) {
        if (known == null) {
          clock.dates.assumed = Dates.warn(code, order, orders, notes);
        }
        boolean timeOfDay =
            clock.base == Clock.Base.MIDNIGHT && Math.abs(firstS - start.seconds) < firstS;
        return Epochs.seconds(date) + (timeOfDay ? firstS : start.seconds + firstS);
      }
    }
    return null;
  }

  /** By custom: month first goes with slashes and with AM and PM or Fahrenheit. */
  private DateOrder likelyOrder() {
    Line first = table.sample().get(0);
    Stamp stamp =
        Stamp.of(
            clock.base == Clock.Base.DATE && !clock.stampColumns.isEmpty()
                ? first.cell(clock.stampColumns.get(0))
                : Objects.requireNonNullElse(preamble.start(), ""));
    boolean american =
        HALF_DAY.matcher(first.raw()).find()
            || headings.columns().stream()
                .anyMatch(
                    heading -> heading.unit() != null && heading.unit().unit() == Unit.FAHRENHEIT);
    return american && stamp != null && stamp.dateMark == '/' && mark != ','
        ? DateOrder.MDY
        : DateOrder.DMY;
  }

  private @Nullable Integer offsetS() {
    if (clock.offsetS != null || clock.base == Clock.Base.UTC_EPOCH) {
      return Objects.requireNonNullElse(clock.offsetS, 0);
    }
    for (int column : clock.stampColumns) {
      Matcher zone = ZONE.matcher(headings.get(column).text());
      if (zone.find()) {
        int minutes =
            zone.group(1) == null
                ? 0
                : 60 * Integer.parseInt(zone.group(2))
                    + (zone.group(3) == null ? 0 : Integer.parseInt(zone.group(3)));
        return "-".equals(zone.group(1)) ? -60 * minutes : 60 * minutes;
      }
    }
    return null;
  }
}
