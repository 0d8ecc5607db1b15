package thermotwin.analysis.logfile.internal.certificate;

import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.CORRECTION;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.ERROR;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.INDICATED;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.REFERENCE;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.UNCERTAINTY;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.UNNAMED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Certificate.Point;
import thermotwin.analysis.plan.Certificate.Sign;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Reads one channel's points, in the plan's unit. A wrong sign doubles an error, so none is
 * guessed.
 */
final class CertificateReader {
  private static final String STANDARD_UNCERTAINTY =
      "(?is).*((standard|std\\.?) ?(measurement |mess)?(unc|unsich)|incertitude.type|\\bk ?= ?1([.,]0+)?(?![.,]?[0-9])).*";

  /** Nearer to zero than this, a reading and a correction look alike. */
  private static final double TELLING_TEMPERATURE = 5;

  private final Grid grid;
  private final Certificate entry;
  private final TemperatureUnit unit;
  private final ColumnUnits units;
  private final char mark;

  CertificateReader(Grid grid, Certificate entry, TemperatureUnit unit, char mark) {
    this.grid = grid;
    this.entry = entry;
    this.unit = unit;
    this.mark = mark;
    units = new ColumnUnits(grid, entry.fileUnit(), unit);
  }

  Certificate.Part table() {
    List<Integer> results = grid.columns(grid.resultKind());
    if (results.isEmpty()) {
      throw grid.fault(
          grid.headings(),
          InputError.of(
                  "certificate-sign",
                  "the headings {headings} give no correction",
                  grid.headings().cells())
              .advising("head the true values \"Reference\", or add a column \"Correction\""));
    }
    return new Certificate.Part(
        points(results.get(0), results.size() == 1),
        List.of(),
        results.size() > 1 ? points(results.get(1), false) : List.of(),
        largestUncertainty());
  }

  private List<Point> points(int result, boolean alone) {
    int temperature = grid.temperatureColumn();
    TemperatureUnit stated = units.ofTemperatures(temperature);
    Sign sign = holdsReadings(result) ? null : sign(result);
    double scale = sign == null ? 1 : scale(units.kelvinPerUnit(result));
    List<Point> points = new ArrayList<>();
    for (Line line : grid.rows()) {
      requireSignInCell(line, result);
      double at = unit.from(stated, number(line, temperature));
      double correction =
          sign == null
              ? trueMinusReading(line, grid.referenceColumn(), result)
              : (sign == Sign.ERRORS ? -scale : scale) * number(line, result) + 0.0;
      if (sign != null && alone) {
        requireSignOfReadings(line, result, correction);
      }
      if (points.stream().anyMatch(point -> point.temperature() == at)) {
        throw grid.fault(
            line,
            InputError.of(
                "repeated-point", "temperature {value} comes twice", number(line, temperature)));
      }
      points.add(new Point(at, correction));
    }
    return points;
  }

  /** What brings a difference to the plan's unit; exactly 1 if it is in that already. */
  private double scale(double kelvinPerUnit) {
    double scale = unit.fromKelvinDifference(kelvinPerUnit);
    return Math.abs(scale - 1) < 1e-12 ? 1 : scale;
  }

  /** Under a bare channel name, values close to the temperatures beside them are readings. */
  private boolean holdsReadings(int result) {
    if (grid.kinds().get(result) != UNNAMED) {
      return grid.kinds().get(result) == INDICATED;
    }
    int temperature = grid.temperatureColumn();
    List<Line> telling =
        grid.rows().stream()
            .filter(line -> Math.abs(number(line, temperature)) >= TELLING_TEMPERATURE)
            .toList();
    boolean readings =
        !telling.isEmpty()
            && telling.stream()
                .allMatch(
                    line -> Math.abs(number(line, result) / number(line, temperature) - 1) < 0.25);
    if (readings && grid.referenceColumn() < 0) {
      throw grid.fault(
          grid.headings(),
          InputError.of("certificate-sign", "the table has readings, but no true values")
              .advising("head the column of true values \"Reference\""));
    }
    return readings;
  }

  /**
   * The plan's answer, else what the heading spells out, else the remarks, else the usual sense.
   */
  private Sign sign(int result) {
    if (entry.fileHolds() != null) {
      return entry.fileHolds();
    }
    String heading = grid.headings().cell(result);
    CertificateColumn kind = grid.kinds().get(result);
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    signs.addAll(SignWording.inHeading(heading));
    List<SignWording> remarks = grid.remarks().signsOf(kind);
    boolean defined = !signs.isEmpty() || remarks.stream().anyMatch(each -> each.about() == kind);
    remarks.forEach(remark -> signs.add(remark.sign()));
    if (signs.isEmpty() && !hasReadingsBeside()) {
      requireNoUnreadRemark(heading, kind);
    }
    if (!defined) {
      List<CertificateColumn> called =
          kind == UNNAMED && remarks.isEmpty() ? grid.remarks().named() : List.of(kind);
      called.forEach(name -> usualSign(name).ifPresent(signs::add));
    }
    if (signs.size() == 1) {
      return signs.iterator().next();
    }
    throw askSign(
        signs.isEmpty() || remarks.isEmpty()
            ? InputError.of(
                "certificate-sign",
                "the headings {headings} do not give the sign",
                grid.headings().cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(HeadingWords::quoted)
                    .toList())
            : InputError.of(
                "certificate-sign",
                "the sign under {heading} is in doubt, since the file says {remarks}",
                HeadingWords.quoted(heading),
                remarks.stream()
                    .map(remark -> HeadingWords.quoted(remark.text()))
                    .distinct()
                    .toList()));
  }

  /** The heading's usual sense holds only where nothing else in the file may gainsay it. */
  private void requireNoUnreadRemark(String heading, CertificateColumn kind) {
    List<String> unread = new ArrayList<>(grid.remarks().onSign());
    // What was understood is about another column.
    unread.removeIf(text -> !SignWording.in(List.of(text)).isEmpty());
    if (SignWording.mayConcernSign(heading)) {
      unread.add(heading);
    }
    if (!unread.isEmpty()) {
      throw askSign(
          InputError.of(
              "certificate-sign",
              "the sign under {heading} is in doubt, since the file says {remarks}",
              HeadingWords.quoted(heading),
              HeadingWords.quoted(unread)));
    }
    if (kind == CORRECTION
        && grid.remarks().named().contains(ERROR)
        && !grid.kinds().contains(ERROR)) {
      throw askSign(
          InputError.of(
              "certificate-sign",
              "the heading is {heading}, but the text around the table speaks of errors or deviations",
              HeadingWords.quoted(heading)));
    }
  }

  /** Then each row shows the sign. */
  private boolean hasReadingsBeside() {
    return grid.column(REFERENCE) >= 0 && grid.columns(INDICATED).size() == 1;
  }

  private void requireSignInCell(Line line, int result) {
    if (result > 0
        && HeadingWords.SIGN_HEADING.spells(grid.headings().cell(result - 1))
        && line.cell(result - 1).matches("[-−–—]")) {
      throw grid.fault(
          line,
          InputError.of("certificate-sign", "a minus sign stands in a cell of its own")
              .advising("write it before its number"));
    }
  }

  private static Optional<Sign> usualSign(CertificateColumn kind) {
    return kind == CORRECTION
        ? Optional.of(Sign.CORRECTIONS)
        : kind == ERROR ? Optional.of(Sign.ERRORS) : Optional.empty();
  }

  private InputException askSign(InputError doubt) {
    return grid.fault(
        grid.headings(),
        doubt.advising(
            "give the certificate `file_holds: corrections` if the values are added to a reading, or `file_holds: errors` if they are subtracted"));
  }

  private void requireSignOfReadings(Line line, int result, double correction) {
    if (hasReadingsBeside()) {
      double implied = trueMinusReading(line, grid.column(REFERENCE), grid.column(INDICATED));
      if (implied * correction < 0 && Math.abs(implied + correction) < Math.abs(implied) / 2) {
        throw grid.fault(
            line,
            InputError.of(
                    "certificate-sign",
                    "the sign under {heading} contradicts the readings beside it",
                    HeadingWords.quoted(grid.headings().cell(result)))
                .advising(
                    "a correction is true value minus reading, and an error the reverse: say which these are with `file_holds`"));
      }
    }
  }

  private double trueMinusReading(Line line, int reference, int indicated) {
    TemperatureUnit stated = units.ofTemperatures(reference);
    if (stated != units.ofTemperatures(indicated)) {
      throw grid.fault(
          grid.headings(),
          InputError.of(
              "certificate-unit", "the true values and the readings are in different units"));
    }
    return scale(1 / stated.fromKelvinDifference(1))
        * BigDecimal.valueOf(number(line, reference))
            .subtract(BigDecimal.valueOf(number(line, indicated)))
            .doubleValue();
  }

  private @Nullable Double largestUncertainty() {
    int column =
        grid.columns(UNCERTAINTY).stream()
            .filter(c -> !isStandard(c))
            .findFirst()
            .orElse(grid.column(UNCERTAINTY));
    if (column < 0) {
      return null;
    }
    double scale = scale(units.kelvinPerUnit(column)) * (isStandard(column) ? entry.k() : 1);
    return grid.rows().stream()
        .filter(line -> line.kind(column) != Kind.EMPTY && line.kind(column) != Kind.MARKER)
        .map(line -> scale * Math.abs(number(line, column)))
        .max(Double::compare)
        .orElse(null);
  }

  private boolean isStandard(int uncertainty) {
    return grid.headings().cell(uncertainty).matches(STANDARD_UNCERTAINTY);
  }

  private double number(Line line, int column) {
    String cell = Grid.withoutPlusMinus(line.cell(column));
    Numerals.Parsed parsed = Numerals.parse(cell);
    if (parsed == null || !(Math.abs(parsed.value()) < 1e6)) {
      throw grid.fault(
          line,
          InputError.of(
              "not-a-number",
              "{cell} under {heading} is not a usable number",
              cell.isEmpty() ? "an empty cell" : HeadingWords.quoted(cell),
              HeadingWords.quoted(grid.headings().cell(column))));
    } else if (grid.kinds().get(column).isTemperature()
        && Numerals.readsTwoWays(cell)
        && Math.abs(parsed.value()) < 4
        && parsed.mark() != mark
        && (mark != 0 || parsed.mark() == ',')) {
      if (mark != 0) {
        // The other cells prove which mark is the decimal one.
        return Numerals.value(cell.replace(String.valueOf(parsed.mark()), ""));
      }
      throw grid.fault(
          line,
          InputError.of(
                  "ambiguous-number",
                  "{cell} under {heading} could hold a decimal mark or a thousands separator",
                  HeadingWords.quoted(cell),
                  HeadingWords.quoted(grid.headings().cell(column)))
              .advising("write it without the separator"));
    }
    return parsed.value();
  }
}
