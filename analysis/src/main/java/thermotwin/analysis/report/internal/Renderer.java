package thermotwin.analysis.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Letterhead;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Readings;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;

/** The way in to rendering, so that AWT is set up before anything uses it. */
public final class Renderer {
  static {
    // Charts use AWT's fonts and shapes only, so a broken DISPLAY must not matter.
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
  }

  private Renderer() {}

  public static String html(Document document) {
    return Markup.of(document, false).xhtml();
  }

  public static void pdf(Document document, OutputStream out) throws IOException {
    Pdf.write(document, out);
  }

  /**
   * Renders a small document and throws it away. Most of a first report's time goes on loading
   * classes and fonts, so call this on a spare thread while the readings come in.
   */
  public static void warmUp() {
    Series values = Series.of(0, 1, 2);
    Section section =
        Section.of(
            "Warm-up",
            Block.Facts.of(new Block.Fact("Unit", "°C")),
            Table.titled("Table").text("Name").numbers("Value").row("a", "1").build(),
            LineChart.againstTime("Chart", "°C")
                .line("a", values, values)
                .band("Band", 0, 1)
                .window("Hold", 0, 1)
                .build(),
            new Readings(
                "Readings", values, List.of(new Readings.Column("a", values)), 1, "-", null));
    Document document =
        new Document(
            "Warm-up",
            "",
            "0",
            Letterhead.NONE,
            null,
            true,
            new Document.Footer("", null),
            List.of(section),
            Document.Layout.DEFAULT);
    try {
      pdf(document, OutputStream.nullOutputStream());
      html(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
