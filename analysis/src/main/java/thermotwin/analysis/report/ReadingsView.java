package thermotwin.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import thermotwin.analysis.recording.Series;

/**
 * A raw-data appendix cut to size: groups of as many channels as fit across a page. Cells are
 * padded to one width, so a row can be set as one line of a fixed-pitch font, which is many times
 * quicker to lay out than a table.
 */
record ReadingsView(String title, String remark, List<Sheet> sheets) {
  /** About fifteen pages. */
  static final int MOST_VALUES = 15_000;

  /** A row of few channels takes as much of a page as a full one. */
  private static final int VALUES_A_LINE = 12;

  private static final int LINE_CHARACTERS = 128;
  private static final int TIME_CHARACTERS = 11;

  /** The advance of DejaVu Sans Mono at the size in the style sheet, in CSS pixels. */
  private static final double CHARACTER_PIXELS = 8.6 * 1233 / 2048;

  record Sheet(List<Head> heads, String width, List<Row> rows) {
    int span() {
      return heads.size();
    }
  }

  record Head(String name, String width) {}

  record Row(List<Value> values) {}

  record Value(String padding, String text, boolean outside) {}

  static ReadingsView of(Readings readings, int mostValues) {
    int scans = readings.timesS().size();
    int mostRows = Math.max(2, mostValues / Math.max(VALUES_A_LINE, readings.columns().size()));
    int stride = scans <= mostRows ? 1 : (scans - 2) / (mostRows - 1) + 1;
    int[] shown =
        IntStream.range(0, scans).filter(i -> i % stride == 0 || i == scans - 1).toArray();
    String remark =
        stride == 1
            ? "All " + scans + " scans. Unrounded values are in " + readings.completeIn() + "."
            : "One scan in "
                + stride
                + " is printed: "
                + shown.length
                + " of "
                + scans
                + ". The results use every scan, and all of them are in "
                + readings.completeIn()
                + ".";
    int width = cellCharacters(readings, shown);
    int fit = Math.max(1, (LINE_CHARACTERS - TIME_CHARACTERS) / width);
    int count = readings.columns().size();
    int groups = (count + fit - 1) / fit;
    List<Sheet> sheets = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      var columns =
          readings.columns().subList(group * count / groups, (group + 1) * count / groups);
      int spread =
          Math.max(width, Math.min(14, (LINE_CHARACTERS - TIME_CHARACTERS) / columns.size()));
      List<Row> rows =
          IntStream.of(shown).mapToObj(scan -> row(readings, columns, scan, spread)).toList();
      List<Head> heads = new ArrayList<>(List.of(new Head("h:mm:ss", pixels(TIME_CHARACTERS))));
      columns.forEach(column -> heads.add(new Head(column.name(), pixels(spread))));
      sheets.add(new Sheet(heads, pixels(TIME_CHARACTERS + spread * columns.size()), rows));
    }
    return new ReadingsView(readings.title(), remark, sheets);
  }

  private static int cellCharacters(Readings readings, int[] shown) {
    int width = 6;
    for (Readings.Column column : readings.columns()) {
      Series values = column.values();
      var range =
          IntStream.of(shown).mapToDouble(values::get).filter(Double::isFinite).summaryStatistics();
      width = Math.max(width, Numbers.fixed(range.getMin(), readings.decimals()).length());
      width = Math.max(width, Numbers.fixed(range.getMax(), readings.decimals()).length());
    }
    return width + 1;
  }

  private static Row row(Readings readings, List<Readings.Column> columns, int scan, int width) {
    List<Value> values = new ArrayList<>();
    values.add(value(Numbers.clock(readings.timesS().get(scan)), TIME_CHARACTERS, false));
    for (Readings.Column column : columns) {
      double reading = column.values().get(scan);
      boolean outside = reading < column.low() || reading > column.high();
      values.add(value(Numbers.fixed(reading, readings.decimals()), width, outside));
    }
    return new Row(values);
  }

  private static Value value(String text, int width, boolean outside) {
    return new Value(" ".repeat(Math.max(1, width - text.length())), text, outside);
  }

  private static String pixels(int characters) {
    return Numbers.fixed(characters * CHARACTER_PIXELS, 2);
  }
}
