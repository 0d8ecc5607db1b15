package thermotwin.analysis.logfile.internal.certificate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Numerals;

/**
 * A certificate's table with one calibration point a row, whatever its layout in the file.
 *
 * @param label of the channel or sensor that it is for; empty if that is not known
 * @param kinds of the columns; {@code NONE} for one that is another channel's
 */
record Grid(
    String file,
    String label,
    Line headings,
    List<CertificateColumn> kinds,
    List<Line> rows,
    Remarks remarks) {
  /** The number of a row that runs down the file, and so has no one line. */
  static final long NO_LINE = 0;

  /** The columns of a kind that hold numbers. */
  List<Integer> columns(CertificateColumn kind) {
    return IntStream.range(0, kinds.size())
        .filter(c -> kinds.get(c) == kind)
        .filter(c -> kind == CertificateColumn.SENSOR || hasNumbers(c))
        .boxed()
        .toList();
  }

  private boolean hasNumbers(int column) {
    return rows.stream()
        .anyMatch(row -> !Double.isNaN(Numerals.value(withoutPlusMinus(row.cell(column)))));
  }

  static String withoutPlusMinus(String cell) {
    return cell.replaceFirst("^(±|\\+/-)\\s*", "");
  }

  /** The first column of the first of these kinds that has one, or −1. */
  int column(CertificateColumn... preferred) {
    return Stream.of(preferred).flatMap(kind -> columns(kind).stream()).findFirst().orElse(-1);
  }

  int temperatureColumn() {
    return column(
        CertificateColumn.TEMPERATURE,
        CertificateColumn.NOMINAL,
        CertificateColumn.REFERENCE,
        CertificateColumn.INDICATED);
  }

  int referenceColumn() {
    return column(CertificateColumn.REFERENCE, CertificateColumn.TEMPERATURE);
  }

  /** The kind of column that the corrections come from: the first that settles their sign. */
  CertificateColumn resultKind() {
    return Stream.of(
            CertificateColumn.CORRECTION,
            CertificateColumn.ERROR,
            CertificateColumn.INDICATED,
            CertificateColumn.UNSIGNED,
            CertificateColumn.UNNAMED)
        .filter(kind -> column(kind) >= 0)
        .filter(kind -> kind != CertificateColumn.INDICATED || referenceColumn() >= 0)
        .findFirst()
        .orElse(CertificateColumn.NONE);
  }

  Grid labelled(String other) {
    return new Grid(file, other, headings, kinds, rows, remarks);
  }

  Grid withRows(List<Line> others) {
    return new Grid(file, label, headings, kinds, others, remarks);
  }

  Grid without(List<Integer> columns) {
    List<CertificateColumn> left =
        IntStream.range(0, kinds.size())
            .mapToObj(c -> columns.contains(c) ? CertificateColumn.NONE : kinds.get(c))
            .toList();
    return new Grid(file, label, headings, left, rows, remarks);
  }

  InputException fault(Line line, InputError error) {
    return (line.number() == NO_LINE ? error.in(file) : error.in(file, line.number())).exception();
  }
}
