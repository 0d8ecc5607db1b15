package thermotwin.analysis.logfile.internal.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.cells.Stamp;
import thermotwin.analysis.logfile.internal.table.Places;

/** The rows' dates as written, and the order of day and month that the whole file shows. */
final class Dates {
  private static final FindingType ORDER_ASSUMED =
      FindingType.warning(
              "date-order-assumed",
              "The first date was read as {date} but could be {other}; only the printed date depends on it.")
          .advising("Give `--date-order` {order} or {other_order} to settle it.");

  /** A step of more days than this between two rows comes of a wrong order. */
  private static final double LONGEST_STEP_DAYS = 300;

  private static final long SETTLED = 1;
  private static final long YEAR_LAST = 2;

  /** A date, and the first row of a run of rows that have it. */
  private record Run(int row, long code) {}

  /**
   * What is known of the order apart from the rows.
   *
   * @param given by the user
   * @param fixed by the instrument's format
   * @param likely by the file's other habits, to be used only where the intervals do not change
   * @param stated dates in the preamble
   */
  record Hints(
      @Nullable DateOrder given, @Nullable DateOrder fixed, DateOrder likely, List<Stamp> stated) {}

  private final List<Run> runs = new ArrayList<>();
  private int rows;
  private double last = -1;

  /** Whether the order was taken on habit alone. */
  boolean assumed;

  /** The date's numbers in one value. */
  static double code(Stamp stamp) {
    long kind = stamp.settled ? SETTLED : stamp.yearLast ? YEAR_LAST : 0;
    return (double)
        (((kind * 10_000 + stamp.date[0]) * 100 + stamp.date[1]) * 10_000 + stamp.date[2]);
  }

  void add(double code) {
    if (code != last) {
      runs.add(new Run(rows, (long) code));
      last = code;
    }
    rows++;
  }

  /** The date that a code means in an order; null if there is no such date. */
  static @Nullable LocalDate date(long code, DateOrder order) {
    long kind = code / 10_000_000_000L;
    int first = (int) (code / 1_000_000 % 10_000);
    int second = (int) (code / 10_000 % 100);
    int third = (int) (code % 10_000);
    boolean yearFirst = kind == SETTLED || order == DateOrder.YMD;
    int year = yearFirst ? first : third;
    int month = yearFirst || order == DateOrder.DMY ? second : first;
    int day = yearFirst ? third : order == DateOrder.DMY ? first : second;
    // As POSIX reads two digits: 69 to 99 are in the 1900s.
    year += year >= 100 ? 0 : year >= 69 ? 1900 : 2000;
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? LocalDate.of(year, month, day)
        : null;
  }

  /**
   * Adds each row's date to its time of day.
   *
   * @return the order used, or null if no date depends on one
   */
  @Nullable DateOrder addTo(double[] times, Hints hints, Places places, Notes notes) {
    boolean settled = runs.stream().allMatch(run -> run.code() / 10_000_000_000L == SETTLED);
    DateOrder order = settled ? DateOrder.YMD : order(times, hints, places, notes);
    for (int i = 0; i < runs.size(); i++) {
      LocalDate date = date(runs.get(i).code(), order);
      if (date == null) {
        throw places.at(
            runs.get(i).row(),
            hints.given() == null || settled
                ? InputError.of("no-such-date", "there is no such date")
                : InputError.of(
                    "no-such-date",
                    "there is no such date with `--date-order` {order}",
                    name(order)));
      }
      for (int row = runs.get(i).row();
          row < (i + 1 < runs.size() ? runs.get(i + 1).row() : rows);
          row++) {
        times[row] += Epochs.seconds(date);
      }
    }
    return settled ? null : order;
  }

  private DateOrder order(double[] times, Hints hints, Places places, Notes notes) {
    if (hints.given() != null) {
      return hints.given();
    }
    List<DateOrder> orders = new ArrayList<>(List.of(DateOrder.values()));
    for (Run run : runs) {
      orders.removeIf(order -> date(run.code(), order) == null);
      if (orders.isEmpty()) {
        throw places.at(
            run.row(),
            InputError.of(
                "no-such-date",
                "no order of day and month fits this date and those above it; a spreadsheet may have swapped day and month in some rows"));
      }
    }
    double usual = usualStepS(times);
    narrow(orders, order -> order == hints.fixed());
    narrow(
        orders,
        order ->
            Arrays.stream(steps(times, order))
                .allMatch(step -> Math.abs(step) < LONGEST_STEP_DAYS * Epochs.DAY_S));
    narrow(
        orders,
        order ->
            Arrays.stream(steps(times, order)).allMatch(step -> step >= 0)
                || Arrays.stream(steps(times, order)).allMatch(step -> step <= 0));
    // A log that runs through midnight shows which number is the day.
    narrow(
        orders,
        order ->
            Arrays.stream(steps(times, order))
                .anyMatch(
                    step ->
                        Math.abs(step) <= Math.min(Epochs.DAY_S - 1, Math.max(3600, 4 * usual))));
    narrow(orders, order -> hints.stated().stream().anyMatch(stamp -> confirms(stamp, order)));
    DateOrder chosen = orders.contains(hints.likely()) ? hints.likely() : orders.get(0);
    for (DateOrder other : orders) {
      double[] chosenSteps = steps(times, chosen);
      int differs = Arrays.mismatch(chosenSteps, steps(times, other));
      if (differs >= 0) {
        Run run = runs.get(differs + 1);
        throw places.at(
            run.row(),
            InputError.of(
                    "date-ambiguous",
                    "the date could be {date} or {other}, and the time between rows depends on which",
                    String.valueOf(date(run.code(), chosen)),
                    String.valueOf(date(run.code(), other)))
                .advising(
                    "give `--date-order` {order} or `--date-order` {other_order}",
                    name(chosen),
                    name(other)));
      }
    }
    assumed = warn(runs.get(0).code(), chosen, orders, notes);
    return chosen;
  }

  /** Notes a date that another order would read differently; true if there is one. */
  static boolean warn(long code, DateOrder chosen, List<DateOrder> possible, Notes notes) {
    LocalDate date = date(code, chosen);
    for (DateOrder other : possible) {
      LocalDate otherDate = date(code, other);
      // Two-digit years are seldom written first, so that reading alone raises no doubt.
      if (otherDate != null && !otherDate.equals(date) && other != DateOrder.YMD) {
        notes.add(ORDER_ASSUMED, String.valueOf(date), otherDate, name(chosen), name(other));
        return true;
      }
    }
    return false;
  }

  private boolean confirms(Stamp stated, DateOrder order) {
    long code = (long) code(stated);
    LocalDate first = date(runs.get(0).code(), order);
    List<LocalDate> readings = new ArrayList<>();
    for (DateOrder each : List.of(DateOrder.DMY, DateOrder.MDY)) {
      LocalDate reading = date(code, each);
      if (reading != null && !readings.contains(reading)) {
        readings.add(reading);
      }
    }
    return readings.size() == 1
        && (stated.settled
            ? readings.get(0).equals(first)
            : stated.yearLast && date(code, order) != null);
  }

  private static void narrow(List<DateOrder> orders, Predicate<DateOrder> test) {
    if (orders.size() > 1 && orders.stream().anyMatch(test)) {
      orders.removeIf(test.negate());
    }
  }

  /** The time (s) across each change of date. */
  private double[] steps(double[] times, DateOrder order) {
    double[] steps = new double[runs.size() - 1];
    for (int i = 1; i < runs.size(); i++) {
      LocalDate from = date(runs.get(i - 1).code(), order);
      LocalDate to = date(runs.get(i).code(), order);
      int row = runs.get(i).row();
      steps[i - 1] =
          from == null || to == null
              ? Double.NaN
              : Epochs.seconds(to) - Epochs.seconds(from) + times[row] - times[row - 1];
    }
    return steps;
  }

  /** Whichever way the rows run. */
  private static double usualStepS(double[] timesOfDay) {
    double[] travelled = new double[Math.min(timesOfDay.length, 10_000)];
    for (int row = 1; row < travelled.length; row++) {
      travelled[row] = travelled[row - 1] + Math.abs(timesOfDay[row] - timesOfDay[row - 1]);
    }
    return OrderedRows.medianStep(travelled);
  }

  private static String name(DateOrder order) {
    return order.name().toLowerCase(Locale.ROOT);
  }
}
