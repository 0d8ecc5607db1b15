package thermotwin.analysis.logfile.internal.certificate;

import static thermotwin.analysis.logfile.internal.certificate.UnitWording.Subject.ALL;
import static thermotwin.analysis.logfile.internal.certificate.UnitWording.Subject.AN_AMOUNT;
import static thermotwin.analysis.logfile.internal.certificate.UnitWording.Subject.DIFFERENCES;
import static thermotwin.analysis.logfile.internal.certificate.UnitWording.Subject.TEMPERATURES;
import static thermotwin.analysis.logfile.internal.certificate.UnitWording.Subject.UNCERTAINTIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * The unit of each column of a certificate's table: its own, else the one that the plan answers,
 * else the one in the title or footer, else the plan's. Statements that disagree are asked about.
 */
final class ColumnUnits {
  private static final double KELVIN_PER_MILLIKELVIN = 1e-3;

  private final Grid grid;
  private final @Nullable TemperatureUnit answer;
  private final List<UnitWording> wording;
  private final TemperatureUnit table;

  ColumnUnits(Grid grid, @Nullable TemperatureUnit answer, TemperatureUnit plan) {
    this.grid = grid;
    this.answer = answer;
    wording = answer == null ? grid.remarks().units() : List.of();
    table = ofTable(plan);
  }

  /** Of a column of temperatures. */
  TemperatureUnit ofTemperatures(int column) {
    return own(column).orElse(table);
  }

  /** The size (K) of the unit of a column of corrections, errors or uncertainties. */
  double kelvinPerUnit(int column) {
    if (grid.headings().cell(column).matches("(?s).*\\b(mK|m ?°C)\\b.*")) {
      return KELVIN_PER_MILLIKELVIN;
    }
    Optional<TemperatureUnit> unit = own(column);
    if (grid.kinds().get(column) == CertificateColumn.UNCERTAINTY) {
      unit = unit.or(() -> agreed(said(UNCERTAINTIES), true));
    } else {
      requireWholeDegrees(grid.headings().cell(column), unit.isPresent());
    }
    return 1 / unit.or(() -> agreed(said(DIFFERENCES), true)).orElse(table).fromKelvinDifference(1);
  }

  private void requireWholeDegrees(String heading, boolean hasOwnUnit) {
    List<String> doubts =
        UnitWording.givesOtherScale(heading)
            ? List.of(heading)
            : hasOwnUnit ? List.of() : grid.remarks().notDegrees();
    if (!doubts.isEmpty()) {
      throw grid.fault(
          grid.headings(),
          InputError.of(
                  "certificate-unit",
                  "the values may not be in degrees, since the file says {remarks}",
                  HeadingWords.quoted(doubts))
              .advising("give them in °C, °F, K or mK, and put that unit in their heading"));
    }
  }

  private TemperatureUnit ofTable(TemperatureUnit plan) {
    int temperature = grid.temperatureColumn();
    Optional<TemperatureUnit> own = own(temperature);
    if (answer != null) {
      if (own.isPresent() && own.get() != answer) {
        throw grid.fault(
            grid.headings(),
            InputError.of(
                "certificate-unit",
                "{heading} is in {stated}, but `file_unit` is {given}",
                HeadingWords.quoted(grid.headings().cell(temperature)),
                own.get().symbol(),
                answer.symbol()));
      }
      return answer;
    }
    int result = grid.column(grid.resultKind());
    Optional<UnitWording> ofResult =
        own(result).map(unit -> new UnitWording(DIFFERENCES, unit, grid.headings().cell(result)));
    if (own.isPresent() && ofResult.isPresent()) {
      return own.get();
    }
    List<UnitWording> stated = new ArrayList<>(said(ALL, TEMPERATURES));
    own.ifPresent(
        unit -> stated.add(new UnitWording(TEMPERATURES, unit, grid.headings().cell(temperature))));
    // Kelvin is the usual unit of a difference between Celsius temperatures.
    List<UnitWording> differences =
        Stream.concat(ofResult.stream(), said(DIFFERENCES).stream()).toList();
    List<UnitWording> inDegrees =
        differences.stream().filter(each -> each.unit() != TemperatureUnit.K).toList();
    return agreed(stated, false)
        .or(() -> agreed(inDegrees, false))
        .orElseGet(() -> unlessHintedOtherwise(plan, differences));
  }

  private TemperatureUnit unlessHintedOtherwise(TemperatureUnit plan, List<UnitWording> inKelvin) {
    List<UnitWording> hints = new ArrayList<>(said(AN_AMOUNT, UNCERTAINTIES));
    hints.addAll(inKelvin);
    grid.columns(CertificateColumn.UNCERTAINTY)
        .forEach(
            c ->
                own(c)
                    .ifPresent(
                        unit ->
                            hints.add(
                                new UnitWording(UNCERTAINTIES, unit, grid.headings().cell(c)))));
    for (UnitWording hint : hints) {
      boolean kelvinDifference = hint.unit() == TemperatureUnit.K && plan == TemperatureUnit.C;
      if (hint.unit() != plan && !kelvinDifference) {
        throw ask(
            InputError.of(
                "certificate-unit",
                "the table's temperatures have no unit; the plan is in {unit}, but the file says {text}",
                plan.symbol(),
                HeadingWords.quoted(hint.text())));
      }
    }
    return plan;
  }

  private List<UnitWording> said(UnitWording.Subject... subjects) {
    return wording.stream().filter(each -> List.of(subjects).contains(each.subject())).toList();
  }

  private Optional<TemperatureUnit> agreed(List<UnitWording> statements, boolean differences) {
    for (UnitWording other : statements) {
      TemperatureUnit first = statements.get(0).unit();
      if (differences
          ? first.fromKelvinDifference(1) != other.unit().fromKelvinDifference(1)
          : first != other.unit()) {
        throw ask(
            InputError.of(
                "certificate-unit",
                "the unit is in doubt: {first} gives {unit}, and {second} gives {other}",
                HeadingWords.quoted(statements.get(0).text()),
                first.symbol(),
                HeadingWords.quoted(other.text()),
                other.unit().symbol()));
      }
    }
    return statements.stream().findFirst().map(UnitWording::unit);
  }

  private InputException ask(InputError doubt) {
    return doubt
        .advising("give the certificate `file_unit: C` or `file_unit: F`")
        .in(grid.file())
        .exception();
  }

  /** From the heading or the cells. */
  private Optional<TemperatureUnit> own(int column) {
    String heading = grid.headings().cell(column);
    List<Measure> units =
        Stream.concat(
                Stream.ofNullable(inHeading(heading)),
                grid.rows().stream()
                    .map(row -> Numerals.parse(Grid.withoutPlusMinus(row.cell(column))))
                    .filter(Objects::nonNull)
                    .flatMap(number -> Stream.ofNullable(number.unit())))
            .toList();
    for (Measure unit : units) {
      if (!unit.isTemperature()) {
        throw grid.fault(
            grid.headings(),
            InputError.of(
                "certificate-unit",
                "{heading} is in {unit}, not in degrees",
                HeadingWords.quoted(heading),
                unit.symbol()));
      } else if (!unit.isSame(units.get(0))) {
        throw grid.fault(
            grid.headings(),
            InputError.of(
                "certificate-unit",
                "the column {heading} has both {unit} and {other}",
                HeadingWords.quoted(heading),
                units.get(0).symbol(),
                unit.symbol()));
      }
    }
    return units.stream().findFirst().flatMap(unit -> unit.unit().temperature());
  }

  static @Nullable Measure inHeading(String heading) {
    Measure unit =
        Heading.parse(
                heading,
                false,
                heading.matches("(?s).*[ _][CFcf]") ? heading.substring(heading.length() - 1) : "")
            .orUnit(Measure.of(heading), "")
            .unit();
    if (unit != null && (unit.isTemperature() || !unit.isBareLetter())) {
      return unit;
    }
    // In the middle of a heading: "Correction (°F) CH1".
    return UnitWording.in(List.of(heading)).stream()
        .filter(each -> each.subject() != AN_AMOUNT || heading.contains("("))
        .map(each -> Measure.degrees(each.unit()))
        .findFirst()
        .orElse(
            heading.matches("(?s).*[(\\[]K[)\\]].*") ? Measure.degrees(TemperatureUnit.K) : null);
  }
}
