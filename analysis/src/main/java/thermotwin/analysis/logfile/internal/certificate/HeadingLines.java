package thermotwin.analysis.logfile.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;

/** Makes one line of headings that take up two or three. */
final class HeadingLines {
  private HeadingLines() {}

  static List<Line> joined(List<Line> lines) {
    List<Line> joined = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Line upper = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (upper == null
          || !Layouts.hasNumbers(lines.subList(i + 1, lines.size()))
          || upper.hasDecimals()
          || line.hasDecimals()) {
        joined.add(line);
      } else if (isUnits(upper, line)) {
        joined.set(joined.size() - 1, withUnits(upper, line));
      } else if (namesOverKinds(upper, line) || kindOverNames(upper, line)) {
        joined.set(joined.size() - 1, spanned(upper, line));
      } else {
        joined.add(line);
      }
    }
    return joined;
  }

  private static boolean isUnit(String cell) {
    return Measure.of(cell) != null || cell.matches("\\W?mK\\W?");
  }

  private static boolean isUnits(Line upper, Line lower) {
    long units = lower.cells().stream().filter(HeadingLines::isUnit).count();
    return upper.written() > 1
        && upper.kind(0) != Kind.NUMBER
        && lower.count(Kind.NUMBER) == 0
        && units * 2 >= lower.written()
        && (units > 1 || lower.written() == 1)
        && !Layouts.isHeadings(lower);
  }

  private static Line withUnits(Line upper, Line units) {
    List<String> cells =
        IntStream.range(0, upper.cells().size())
            .mapToObj(
                c ->
                    isUnit(units.cell(c))
                        ? upper.cell(c) + " (" + units.cell(c).replaceAll("[()\\[\\]]", "") + ")"
                        : upper.cell(c))
            .toList();
    return Line.of(upper.number(), cells, upper.raw());
  }

  /** "CH1, , CH2, " over "Reading, Error, Reading, Error". */
  private static boolean namesOverKinds(Line upper, Line lower) {
    if (lower.count(Kind.NUMBER) > 0 || upper.written() < 2) {
      return false;
    }
    List<String> results =
        lower.cells().stream().filter(cell -> CertificateColumn.of(cell).isResult()).toList();
    return results.stream().distinct().count() < results.size() && names(upper) > 1;
  }

  /** "Temperature, Correction, , " over ", 101, 102, 103". */
  private static boolean kindOverNames(Line upper, Line lower) {
    if (upper.count(Kind.NUMBER) > 0 || lower.kind(0) == Kind.NUMBER || names(lower) < 2) {
      return false;
    }
    List<CertificateColumn> kinds = Layouts.kindsOf(upper);
    return IntStream.range(1, kinds.size())
            .anyMatch(
                c ->
                    kinds.get(c).isResult()
                        && (upper.cell(c + 1).isEmpty() || upper.cell(c + 1).equals(upper.cell(c)))
                        && !lower.cell(c).isEmpty()
                        && !lower.cell(c + 1).isEmpty())
        && !Layouts.isHeadings(lower)
        && IntStream.range(0, kinds.size())
            .noneMatch(
                c ->
                    kinds.get(c).isTemperature()
                        && !kinds.get(c).isResult()
                        && lower.kind(c) == Kind.NUMBER);
  }

  private static long names(Line line) {
    return line.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).distinct().count();
  }

  /** A merged cell leaves those to its right empty. */
  private static Line spanned(Line upper, Line lower) {
    List<String> cells = new ArrayList<>();
    String group = "";
    for (int c = 0; c < Math.max(upper.width(), lower.width()); c++) {
      group = upper.cell(c).isEmpty() && c > 1 && !lower.cell(c).isEmpty() ? group : upper.cell(c);
      cells.add((group + " " + lower.cell(c)).strip());
    }
    return Line.of(lower.number(), cells, lower.raw());
  }
}
