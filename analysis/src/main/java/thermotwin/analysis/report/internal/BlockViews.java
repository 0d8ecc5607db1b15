package thermotwin.analysis.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.report.BarChart;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.BudgetTable;
import thermotwin.analysis.report.Chart;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Readings;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.internal.chart.Drawing;
import thermotwin.analysis.report.internal.chart.Svg;

/** Lays out one document's blocks for the template, which has a part named after each kind. */
final class BlockViews {
  /** Longer values take a row of their own in a fact list. */
  private static final int SHORT_FACT = 44;

  /** A longer table may break, since keeping it whole could leave much of a page empty. */
  private static final int ROWS_KEPT_TOGETHER = 6;

  private final Document.Layout layout;
  private final boolean pdf;
  private final int valuesAnAppendix;
  private final List<Drawing> drawings = new ArrayList<>();
  private final Svg svg = new Svg();
  private int figures;
  private int tables;

  BlockViews(Document document, boolean pdf) {
    this.pdf = pdf;
    layout = document.layout();
    valuesAnAppendix =
        ReadingsView.MOST_VALUES / Math.max(1, document.blocks(Readings.class).size());
  }

  record Row<T>(List<T> cells) {}

  record Tile(String label, String value, String detail, String tone) {}

  record FactCell(String label, String value, boolean missing, int span) {}

  record FactList(List<Row<FactCell>> items, String style) {}

  record FindingRow(String severity, String word, String code, String message) {}

  record Cell(String text, String style) {}

  record Grid(String number, String title, String style, List<Cell> heads, List<Row<Cell>> rows) {}

  record Bar(String label, String text, String percent, String tone) {}

  record Bars(int number, String title, String valueLabel, List<Bar> rows) {}

  /** In a PDF the picture is painted by its index; in HTML it is {@code svg}. */
  record Figure(
      int number, String title, int index, int height, String svg, List<Drawing.Key> legend) {}

  record Items<T>(List<T> items) {}

  List<Drawing> drawings() {
    return drawings;
  }

  Map<String, Record> of(Block block) {
    if (block instanceof Block.Heading heading) {
      return Map.of("heading", heading);
    } else if (block instanceof Block.Paragraph paragraph) {
      return Map.of("paragraph", paragraph);
    } else if (block instanceof Block.Note note) {
      return Map.of("note", note);
    } else if (block instanceof Block.KeyFigures key) {
      return Map.of("tiles", evenRows(key.figures().stream().map(BlockViews::tile).toList(), 4));
    } else if (block instanceof Block.Facts facts) {
      return Map.of("facts", facts(facts.facts()));
    } else if (block instanceof Block.Findings findings) {
      return Map.of("findings", findings(findings.findings()));
    } else if (block instanceof Block.Signatures signatures) {
      return Map.of("signatures", evenRows(signatures.signatories(), 3));
    } else if (block instanceof Table table) {
      return Map.of("grid", grid(table));
    } else if (block instanceof BudgetTable budget) {
      return Map.of("grid", grid(budget.table()));
    } else if (block instanceof Readings readings) {
      return Map.of("readings", ReadingsView.of(readings, valuesAnAppendix));
    } else if (block instanceof BarChart chart) {
      return Map.of("bars", bars(chart));
    }
    return Map.of("figure", figure((Chart) block));
  }

  static String style(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static Tile tile(Block.KeyFigure figure) {
    return new Tile(figure.label(), figure.value(), figure.detail(), style(figure.tone()));
  }

  private static <T> Items<Row<T>> evenRows(List<T> cells, int most) {
    int rows = (cells.size() + most - 1) / most;
    return new Items<>(
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    new Row<>(
                        cells.subList(i * cells.size() / rows, (i + 1) * cells.size() / rows)))
            .toList());
  }

  private static FactList facts(List<Block.Fact> facts) {
    List<Row<FactCell>> rows = new ArrayList<>();
    int next = 0;
    while (next < facts.size()) {
      boolean pair =
          next + 1 < facts.size() && isShort(facts.get(next)) && isShort(facts.get(next + 1));
      List<Block.Fact> row = facts.subList(next, next + (pair ? 2 : 1));
      rows.add(new Row<>(row.stream().map(fact -> factCell(fact, pair ? 1 : 3)).toList()));
      next += row.size();
    }
    return new FactList(rows, rows.size() <= ROWS_KEPT_TOGETHER ? " keep" : "");
  }

  private static boolean isShort(Block.Fact fact) {
    return fact.value() == null || fact.value().length() <= SHORT_FACT;
  }

  private static FactCell factCell(Block.Fact fact, int span) {
    return new FactCell(
        fact.label(), fact.value() == null ? "" : fact.value(), fact.isMissing(), span);
  }

  private Items<FindingRow> findings(List<Block.Finding> findings) {
    return new Items<>(
        findings.stream()
            .sorted(Comparator.comparing(Block.Finding::severity))
            .map(
                f ->
                    new FindingRow(
                        style(f.severity()),
                        f.severity().name(),
                        layout.printsCodes() ? f.code() : "",
                        f.message()))
            .toList());
  }

  private Grid grid(Table table) {
    List<Table.Column> columns = table.columns();
    List<Cell> heads =
        columns.stream().map(c -> new Cell(c.heading(), c.numeric() ? "n" : "t")).toList();
    List<Row<Cell>> rows = new ArrayList<>();
    for (List<Table.Cell> row : table.rows()) {
      List<Cell> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        String text = row.get(i).text();
        // A number must not be split over lines, but prose has to be.
        boolean figure = columns.get(i).numeric() || text.startsWith("+") || text.startsWith("−");
        String wrap = text.length() <= (figure ? 18 : 11) ? " whole " : " ";
        cells.add(new Cell(text, heads.get(i).style() + wrap + style(row.get(i).tone())));
      }
      rows.add(new Row<>(cells));
    }
    String style =
        (rows.size() <= ROWS_KEPT_TOGETHER ? "keep" : "long")
            + (columns.size() > 9 ? " dense" : "")
            + (isProse(table) ? " prose" : "");
    String number = table.title().isEmpty() ? "" : Integer.toString(++tables);
    return new Grid(number, table.title(), style, heads, rows);
  }

  /** Sentences in the first and the last column: left alone, the longer would squeeze the other. */
  private static boolean isProse(Table table) {
    return table.columns().size() > 1
        && IntStream.of(0, table.columns().size() - 1)
            .allMatch(
                column ->
                    table.rows().stream()
                        .anyMatch(row -> row.get(column).text().length() > SHORT_FACT));
  }

  private Bars bars(BarChart chart) {
    double longest = ChartStyle.fullScale(chart.bars().stream().mapToDouble(BarChart.Bar::value));
    List<Bar> rows = new ArrayList<>();
    for (BarChart.Bar bar : chart.bars()) {
      double share = Double.isFinite(bar.value()) ? Math.abs(bar.value()) / longest : 0;
      rows.add(
          new Bar(bar.label(), bar.text(), Numbers.fixed(0.2 + 72 * share, 1), style(bar.tone())));
    }
    return new Bars(++figures, chart.title(), chart.valueLabel(), rows);
  }

  private Figure figure(Chart chart) {
    Drawing drawing = Drawing.of(chart, layout.lengths());
    drawings.add(drawing);
    return new Figure(
        ++figures,
        chart.title(),
        drawings.size() - 1,
        drawing.height(),
        pdf ? "" : svg.of(drawing),
        drawing.legend());
  }
}
