package thermotwin.analysis.logfile.internal.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.internal.cells.Doubts;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.channels.Column.Use;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A lone K at the end of a sensor's heading may be kelvin, or the type of its thermocouple. */
final class LoneK {
  private static final FindingType TOO_COLD =
      Doubts.named(
              "unit-doubtful",
              Doubts.READ,
              "{column} was read in kelvin, which makes it colder than -100 °C.")
          .advising("If K is the thermocouple's type, give the unit with `--column NAME=celsius`.");
  private static final FindingType AS_KELVIN =
      Doubts.named("unit-doubtful", Doubts.READ, "The K of {columns} was read as kelvin.")
          .advising(
              "Give `--unit C` or `--unit F` if it is the thermocouple's type, or `--unit K` to settle it.");
  private static final FindingType AS_TYPE =
      Doubts.named(
              "unit-doubtful",
              Doubts.READ,
              "The K of {columns} was read as the thermocouple's type.")
          .advising("Give `--unit K` if it is kelvin, or else put the unit in the heading.");

  private static final Pattern ENDING = Pattern.compile("(?s)(.*)([ _(\\[])([A-Za-z])[)\\]]?");
  private static final Pattern LAST_K = Pattern.compile("[ _]+[Kk]$");
  private static final String OTHER_TYPES = "BEJNRST";

  /** −100 °C. Few surveys in kelvin go lower, and most in degrees begin lower. */
  private static final double COLDEST_LIKELY_K = 173;

  private LoneK() {}

  /**
   * The columns, with each such K taken one way or the other, and a note where either could be
   * right.
   *
   * @param stated the unit that the preamble gives all temperatures
   * @param given the unit that the user or the plan gives those for which the file states none
   */
  static List<ColumnDecision> settle(
      List<ColumnDecision> columns,
      @Nullable Measure stated,
      @Nullable TemperatureUnit given,
      Notes notes) {
    List<ColumnDecision> settled = new ArrayList<>(columns);
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      ColumnDecision column = columns.get(i);
      Heading heading = column.candidate().heading();
      Measure unit = heading.unit();
      boolean inKelvin = unit != null && unit.unit() == Unit.KELVIN && unit.isBareLetter();
      if (column.use() != Use.TEMPERATURE
          || heading.given() == ColumnUse.KELVIN
          || (unit != null && !inKelvin)) {
        continue;
      }
      Matcher ending = ENDING.matcher(heading.text());
      boolean endsInK = ending.matches() && ending.group(3).equalsIgnoreCase("K");
      if (endsInK
          && isType(ending, columns)
          && (unit == null || heading.unitFrom().equals("heading"))) {
        settled.set(i, column.with(heading.withoutUnit()));
      } else if (inKelvin && isCold(column)) {
        notes.add(TOO_COLD, HeadingWords.quoted(column.candidate().label()));
      } else if (endsInK && !inKelvin && stated == null) {
        open.add(i);
      }
    }
    boolean warm = !open.isEmpty() && open.stream().map(columns::get).noneMatch(LoneK::isCold);
    boolean kelvin =
        given != null
            ? given == TemperatureUnit.K
            : warm && open.stream().noneMatch(i -> isNearOneInDegrees(columns.get(i), columns));
    if (kelvin) {
      open.forEach(i -> settled.set(i, inKelvin(columns.get(i))));
    }
    if (warm && given != TemperatureUnit.K) {
      notes.add(
          kelvin ? AS_KELVIN : AS_TYPE,
          HeadingWords.quoted(open.stream().map(i -> columns.get(i).candidate().label()).toList()));
    }
    return settled;
  }

  /** "TC1 type K", or "TC1 (K)" beside "TC2 (J)". */
  private static boolean isType(Matcher ending, List<ColumnDecision> columns) {
    return HeadingWords.TYPE.is(ending.group(1))
        || columns.stream()
            .map(column -> column.candidate().heading())
            .filter(other -> other.unit() == null)
            .map(other -> ENDING.matcher(other.text()))
            .anyMatch(
                other ->
                    other.matches()
                        && other.group(2).equals(ending.group(2))
                        && OTHER_TYPES.contains(other.group(3)));
  }

  private static boolean isCold(ColumnDecision column) {
    Candidate candidate = column.candidate();
    return candidate.tally().min() < COLDEST_LIKELY_K
        && IntStream.range(0, candidate.scans())
            .anyMatch(scan -> Channels.asTemperature(candidate.at(scan)) < COLDEST_LIKELY_K);
  }

  private static boolean isNearOneInDegrees(ColumnDecision column, List<ColumnDecision> columns) {
    return columns.stream()
        .map(ColumnDecision::candidate)
        .anyMatch(
            other -> {
              Measure unit = other.heading().unit();
              return unit != null
                  && unit.isTemperature()
                  && unit.unit() != Unit.KELVIN
                  && column.candidate().tally().isNear(other.tally());
            });
  }

  private static ColumnDecision inKelvin(ColumnDecision column) {
    Heading heading = column.candidate().heading();
    return column.with(
        heading
            .named(heading.text(), LAST_K.matcher(heading.name()).replaceFirst(""))
            .orUnit(Measure.degrees(TemperatureUnit.K), "heading"));
  }
}
