package thermotwin.analysis.logfile.internal.certificate;

import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.INDICATED;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.NONE;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.REFERENCE;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.SENSOR;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.TEMPERATURE;
import static thermotwin.analysis.logfile.internal.certificate.CertificateColumn.UNNAMED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Numerals;

/** The ways in which a certificate lays out its table, each brought to one point a row. */
final class Layouts {
  /** Headings, what they stand for, and the lines below them. */
  record Laid(Line headings, List<CertificateColumn> kinds, List<Line> rows) {
    static Laid of(Line headings, List<Line> rows) {
      return new Laid(headings, kindsOf(headings), rows);
    }
  }

  /** Reads headings and the lines below them, if they are laid out in its way. */
  interface Layout {
    Optional<Laid> of(Line headings, List<Line> below);
  }

  /** Headings that say much are looked for in the whole file before those that say little. */
  static final List<List<Layout>> BY_CLARITY =
      List.of(
          List.of(Layouts::temperaturesInHeadings, Layouts::pointsDown),
          List.of(Layouts::numbersAcross, Layouts::channelsAcross));

  /** "100 °F", "Error at 100" or "Correction @ −20 °C". */
  private static final Pattern AT_TEMPERATURE =
      Pattern.compile(
          "(?iu)(?:(?:\\b(?:at|bei)\\b|@)\\s*+|(?<![\\p{L}\\d.,=±]))([-+−–]?\\d[\\d.,]*+)"
              + "(\\s*+(?:[°º]\\s?[CF]\\b|℃|℉|deg ?[CF]\\b|(?-i:[CFK])\\b))?");

  /** How far below the headings the first point may be. */
  private static final int LINES_TO_FIRST_POINT = 3;

  private Layouts() {}

  static List<CertificateColumn> kindsOf(Line headings) {
    return headings.cells().stream().map(CertificateColumn::of).toList();
  }

  /** Whether a line heads a column of temperatures and one of results. */
  static boolean isHeadings(Line line) {
    // In a log "Error" marks a missing reading; here it is a heading.
    if (line.count(Kind.TEXT) + line.count(Kind.MARKER) < 2 || line.hasDecimals()) {
      return false;
    }
    List<CertificateColumn> kinds = kindsOf(line);
    return (kinds.stream().anyMatch(CertificateColumn::isTemperature)
            && kinds.stream().anyMatch(CertificateColumn::isDifference))
        || (kinds.contains(INDICATED)
            && (kinds.contains(REFERENCE) || kinds.contains(TEMPERATURE)));
  }

  /** "Temperature, Correction". */
  private static Optional<Laid> pointsDown(Line headings, List<Line> below) {
    return hasPoints(below) && isHeadings(headings)
        ? Optional.of(Laid.of(headings, below))
        : Optional.empty();
  }

  /** A quick test that spares reading the words of lines that cannot be headings. */
  static boolean hasNumbers(List<Line> below) {
    return below.stream().limit(LINES_TO_FIRST_POINT).anyMatch(line -> line.count(Kind.NUMBER) > 0);
  }

  private static boolean hasPoints(List<Line> below) {
    return below.stream()
        .limit(LINES_TO_FIRST_POINT)
        .takeWhile(line -> !isHeadings(line))
        .anyMatch(line -> line.count(Kind.NUMBER) > 1);
  }

  /** "Temperature, CH1, CH2": the headings do not say what the values are. */
  private static Optional<Laid> channelsAcross(Line headings, List<Line> below) {
    if (headings.hasDecimals() || !hasPoints(below)) {
      return Optional.empty();
    }
    List<CertificateColumn> kinds = new ArrayList<>(kindsOf(headings));
    int first =
        IntStream.range(0, kinds.size())
            .filter(c -> kinds.get(c).isTemperature() && headings.kind(c) == Kind.TEXT)
            .boxed()
            .min(Comparator.comparing(c -> headings.cell(c).matches("(?s).*[0-9].*")))
            .orElse(-1);
    for (int c = 0; first >= 0 && c < kinds.size(); c++) {
      String heading = headings.cell(c);
      boolean numbered = heading.matches("(?s).*[0-9].*");
      CertificateColumn kind = kinds.get(c);
      if (c != first
          && !heading.isEmpty()
          && (numbered
              ? kind == NONE || kind == SENSOR || kind == TEMPERATURE
              : c > first
                  && kind == NONE
                  && !HeadingWords.STATISTIC.in(heading)
                  && !HeadingWords.COUNTER.is(heading))) {
        kinds.set(c, UNNAMED);
      }
    }
    return kinds.contains(UNNAMED)
        ? Optional.of(new Laid(headings, kinds, below))
        : Optional.empty();
  }

  /** "Channel, Correction at 100 °F, Correction at 300 °F". */
  private static Optional<Laid> temperaturesInHeadings(Line headings, List<Line> below) {
    List<CertificateColumn> kinds = kindsOf(headings);
    List<Integer> points =
        IntStream.range(0, kinds.size())
            .filter(c -> statesTemperature(headings.cell(c)))
            .boxed()
            .toList();
    boolean ownColumn =
        IntStream.range(0, kinds.size())
            .anyMatch(
                c -> kinds.get(c).isTemperature() && !points.contains(c) && !isCorner(headings, c));
    boolean named = kinds.contains(SENSOR) || (!points.contains(0) && mayHeadChannels(headings));
    return points.isEmpty() || ownColumn || !named || !startsBelow(below, points)
        ? Optional.empty()
        : Optional.of(unfolded(headings, below, points));
  }

  private static boolean mayHeadChannels(Line headings) {
    CertificateColumn corner = CertificateColumn.of(headings.cell(0));
    return headings.kind(0) == Kind.EMPTY
        || isCorner(headings, 0)
        || corner == SENSOR
        || corner.isDifference();
  }

  private static boolean isCorner(Line headings, int column) {
    return column == 0 && HeadingWords.CHANNEL.in(headings.cell(0));
  }

  private static boolean statesTemperature(String heading) {
    Matcher at = AT_TEMPERATURE.matcher(heading);
    return at.find() && (at.group(2) != null || at.start() < at.start(1));
  }

  private static boolean startsBelow(List<Line> below, List<Integer> columns) {
    return below.stream()
        .limit(LINES_TO_FIRST_POINT)
        .takeWhile(line -> !isHeadings(line))
        .anyMatch(
            line ->
                line.written() > 1 && columns.stream().anyMatch(c -> line.kind(c) == Kind.NUMBER));
  }

  /**
   * "Channel, 100, 300" or "Temperature, 100, 300". Where both edges are bare numbers, the one that
   * counts up in ones has the channels.
   */
  private static Optional<Laid> numbersAcross(Line headings, List<Line> below) {
    List<Integer> points =
        IntStream.range(1, headings.width())
            .filter(c -> headings.kind(c) == Kind.NUMBER)
            .boxed()
            .toList();
    CertificateColumn corner = CertificateColumn.of(headings.cell(0));
    if (points.isEmpty()
        || headings.kind(0) == Kind.NUMBER
        || !(corner.isTemperature() || mayHeadChannels(headings))
        || below.isEmpty()
        || !startsBelow(below.subList(0, 1), points)) {
      return Optional.empty();
    }
    List<Line> rows = below.stream().takeWhile(line -> line.count(Kind.NUMBER) > 0).toList();
    if (rows.stream().anyMatch(row -> CertificateColumn.of(row.cell(0)).isResult())) {
      return corner.isTemperature() ? Optional.of(transposed(headings, rows)) : Optional.empty();
    }
    boolean channelsDown =
        rows.get(0).kind(0) != Kind.NUMBER || countsUp(rows.stream().map(Line::label).toList());
    boolean channelsAcross = countsUp(points.stream().map(headings::cell).toList());
    if (channelsDown == channelsAcross
        ? !corner.isTemperature() || rows.get(0).kind(0) != Kind.NUMBER
        : channelsDown) {
      return Optional.of(unfolded(headings, below, points));
    }
    List<String> cells = new ArrayList<>(headings.cells());
    cells.set(0, corner.isTemperature() ? cells.get(0) : "Temperature");
    return channelsAcross(Line.of(headings.number(), cells, headings.raw()), below);
  }

  private static boolean countsUp(List<String> cells) {
    return cells.size() > 1
        && IntStream.range(1, cells.size())
            .allMatch(i -> Numerals.value(cells.get(i)) == Numerals.value(cells.get(i - 1)) + 1);
  }

  private static Laid transposed(Line first, List<Line> others) {
    List<Line> columns = new ArrayList<>();
    int width = others.stream().mapToInt(Line::width).reduce(first.width(), Math::max);
    for (int c = 0; c < width; c++) {
      List<String> cells = new ArrayList<>(List.of(first.cell(c)));
      for (Line line : others) {
        cells.add(line.cell(c));
      }
      columns.add(Line.of(c == 0 ? first.number() : Grid.NO_LINE, cells, ""));
    }
    return Laid.of(columns.get(0), columns.subList(1, width));
  }

  /** Makes a row of each channel's cells at each temperature. */
  private static Laid unfolded(Line headings, List<Line> below, List<Integer> points) {
    Map<String, Map<String, Integer>> byTemperature = new LinkedHashMap<>();
    List<String> quantities = new ArrayList<>();
    for (int c : points) {
      Matcher at = AT_TEMPERATURE.matcher(headings.cell(c));
      String temperature = at.find() ? at.group().substring(at.start(1) - at.start()) : "";
      String quantity = at.replaceFirst("").replace("()", "").strip();
      // A heading that comes twice keeps its own row, to be refused there.
      while (byTemperature.getOrDefault(temperature, Map.of()).containsKey(quantity)) {
        temperature += " ";
      }
      byTemperature.computeIfAbsent(temperature, key -> new LinkedHashMap<>()).put(quantity, c);
      if (!quantities.contains(quantity)) {
        quantities.add(quantity);
      }
    }
    List<Integer> shared =
        IntStream.range(0, headings.width()).filter(c -> !points.contains(c)).boxed().toList();
    List<String> names = new ArrayList<>(List.of("Temperature"));
    names.addAll(quantities);
    List<CertificateColumn> kinds = new ArrayList<>();
    names.forEach(
        name ->
            kinds.add(CertificateColumn.of(name) == NONE ? UNNAMED : CertificateColumn.of(name)));
    boolean headed = kindsOf(headings).contains(SENSOR);
    for (int c : shared) {
      CertificateColumn kind = CertificateColumn.of(headings.cell(c));
      boolean corner = c == 0 && !headed;
      names.add(corner ? "Channel" : headings.cell(c));
      kinds.add(corner ? SENSOR : kind.isResult() ? NONE : kind);
    }
    List<Line> rows = new ArrayList<>();
    for (Line line : below) {
      if (points.stream().noneMatch(c -> line.kind(c) == Kind.NUMBER)
          || line.sameCells(headings)
          || HeadingWords.STATISTIC.is(line.cell(0))) {
        continue;
      }
      byTemperature.forEach(
          (temperature, columns) -> {
            List<String> cells = new ArrayList<>(List.of(temperature.strip()));
            quantities.forEach(
                quantity -> cells.add(line.cell(columns.getOrDefault(quantity, -1))));
            shared.forEach(c -> cells.add(line.cell(c)));
            IntStream.range(headings.width(), line.width()).forEach(c -> cells.add(line.cell(c)));
            rows.add(Line.of(line.number(), cells, line.raw()));
          });
    }
    return new Laid(Line.of(headings.number(), names, headings.raw()), kinds, rows);
  }
}
