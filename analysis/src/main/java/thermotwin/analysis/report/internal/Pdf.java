package thermotwin.analysis.report.internal;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.extend.FSObjectDrawer;
import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.text.Bidi;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Readings;
import thermotwin.analysis.report.internal.chart.Drawing;
import thermotwin.analysis.report.internal.text.Fonts;
import thermotwin.analysis.report.internal.text.Typeface;

/** Sets a document's markup on pages. The same document gives the same bytes. */
final class Pdf {
  /** Stands in the style sheet for the families that this document's characters need. */
  private static final String FAMILIES = "font-family: needed";

  private Pdf() {}

  static void write(Document document, OutputStream out) throws IOException {
    XRLog.setLoggingEnabled(false);
    Markup markup = Markup.of(document, true);
    String xhtml = Fonts.printable(markup.xhtml());
    Set<Typeface> faces = new LinkedHashSet<>(List.of(Fonts.REGULAR));
    xhtml
        .codePoints()
        .filter(c -> c >= 0x7F)
        .distinct()
        .forEach(c -> Fonts.forCharacter(c).ifPresent(faces::add));
    try (var unused = new NoFontSearch();
        PDDocument pdf = new PDDocument()) {
      PdfRendererBuilder builder = new PdfRendererBuilder();
      builder
          .usePDDocument(pdf)
          .useUnicodeLineBreaker(new LineBreaks())
          .withProducer(document.footer().software())
          .withW3cDocument(parse(withFamilies(xhtml, faces)), null)
          .useObjectDrawerFactory(new Pictures(markup.drawings()))
          .useExternalResourceAccessControl(
              (uri, type) -> uri.startsWith("data:image/"),
              ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
      faces.forEach(face -> embed(builder, pdf, face, 400));
      embed(builder, pdf, Fonts.BOLD, 700);
      if (!document.blocks(Readings.class).isEmpty()) {
        embed(builder, pdf, Fonts.MONO, 400);
      }
      if (Bidi.requiresBidi(xhtml.toCharArray(), 0, xhtml.length())) {
        builder
            .useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
            .useUnicodeBidiReorderer(new ICUBidiReorderer());
      }
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        renderer.createPDFWithoutClosing();
        SignatureBoxes.note(pdf);
        pdf.getDocumentInformation().setCreationDate(null);
        pdf.setDocumentId((long) xhtml.hashCode());
        pdf.save(out, CompressParameters.NO_COMPRESSION);
      }
    }
  }

  private static String withFamilies(String xhtml, Set<Typeface> faces) {
    String families =
        faces.stream().map(face -> "'" + face.family() + "'").collect(Collectors.joining(", "));
    int end = xhtml.indexOf("</style>");
    return xhtml.substring(0, end).replace(FAMILIES, "font-family: " + families)
        + xhtml.substring(end);
  }

  private static void embed(PdfRendererBuilder builder, PDDocument pdf, Typeface face, int weight) {
    builder.useFont(
        new PDFontSupplier(face.embedIn(pdf)), face.family(), weight, FontStyle.NORMAL, true);
  }

  private static org.w3c.dom.Document parse(String xhtml) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xhtml)));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the report template gave malformed markup", e);
    }
  }

  /** Paints each placeholder's drawing into the page as vectors. */
  private record Pictures(List<Drawing> drawings) implements FSObjectDrawerFactory {
    @Override
    public boolean isReplacedObject(Element element) {
      return element.hasAttribute("data-drawing");
    }

    @Override
    public FSObjectDrawer createDrawer(Element element) {
      Drawing drawing = drawings.get(Integer.parseInt(element.getAttribute("data-drawing")));
      return (placeholder, x, y, width, height, device, context, dotsPerPixel) -> {
        device.drawWithGraphics(
            (float) x,
            (float) y,
            (float) width / dotsPerPixel,
            (float) height / dotsPerPixel,
            drawing::paint);
        return Map.of();
      };
    }
  }
}
