package thermotwin.analysis.report.internal;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Letterhead;
import thermotwin.analysis.report.Paper;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.internal.chart.Drawing;
import thermotwin.analysis.report.internal.text.PlainText;

/**
 * A document as XHTML from the one template, which escapes all text.
 *
 * @param drawings the pictures that a PDF's placeholders refer to by index
 */
record Markup(String xhtml, List<Drawing> drawings) {
  private static final Template TEMPLATE =
      Mustache.compiler()
          .withEscaper(text -> Escapers.HTML.escape(PlainText.clean(text)))
          .emptyStringIsFalse(true)
          .nullValue("")
          .withLoader(name -> new StringReader(resource(name)))
          .compile(resource("report.mustache"));

  record Page(
      Document document,
      boolean pdf,
      @Nullable Logo picture,
      @Nullable Verdict verdict,
      Margins margins,
      List<Part> parts) {}

  record Logo(String uri, long width, long height) {}

  record Verdict(String tone, String word, String reason, List<String> remarks) {
    static Verdict of(Document.Banner banner) {
      List<String> lines = List.of(banner.reason().split("\n", -1));
      return new Verdict(
          BlockViews.style(banner.tone()),
          banner.verdict(),
          lines.get(0),
          lines.subList(1, lines.size()));
    }
  }

  /** The page and the text of its margins, escaped for CSS. The text is as wide on either paper. */
  record Margins(String paper, int sideMm, String top, String bottom) {}

  record Part(int number, String title, List<Map<String, Record>> blocks) {}

  static Markup of(Document document, boolean pdf) {
    BlockViews views = new BlockViews(document, pdf);
    List<Part> parts = new ArrayList<>();
    for (Section section : document.sections()) {
      var blocks = section.blocks().stream().map(views::of).toList();
      parts.add(new Part(parts.size() + 1, section.title(), blocks));
    }
    Letterhead.Logo logo = document.letterhead().logo();
    Document.Banner banner = document.banner();
    Page page =
        new Page(
            document,
            pdf,
            logo == null ? null : fitted(logo),
            banner == null ? null : Verdict.of(banner),
            margins(document),
            parts);
    return new Markup(TEMPLATE.execute(page), views.drawings());
  }

  private static Logo fitted(Letterhead.Logo logo) {
    double height = Math.min(52, 190 / logo.aspect());
    return new Logo(
        logo.dataUri(),
        Math.max(1, Math.round(height * logo.aspect())),
        Math.max(1, Math.round(height)));
  }

  private static Margins margins(Document document) {
    Document.Footer footer = document.footer();
    String top = PlainText.shortened(document.title(), 70) + " · " + document.id();
    String bottom =
        footer.software() + (footer.dataDigest() == null ? "" : " · Data " + footer.dataDigest());
    Document.Layout layout = document.layout();
    boolean letter = layout.paper() == Paper.LETTER;
    return new Margins(
        letter ? "letter" : "A4",
        letter ? 19 : 16,
        lines(layout.header(), top),
        lines(layout.footer(), bottom));
  }

  private static String lines(@Nullable String own, String fixed) {
    return Stream.of(own, fixed)
        .filter(Objects::nonNull)
        .map(line -> PlainText.css(PlainText.clean(line).replaceAll("\\s+", " ")))
        .collect(Collectors.joining("\\00000A"));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
