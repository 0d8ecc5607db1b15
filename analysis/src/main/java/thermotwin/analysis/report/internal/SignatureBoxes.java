package thermotwin.analysis.report.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDAppearanceContentStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import thermotwin.analysis.report.internal.text.Fonts;
import thermotwin.analysis.report.internal.text.PlainText;
import thermotwin.analysis.report.internal.text.Typeface;

/**
 * The places of a PDF's signatures, in the order of its signatories, and what is written in them.
 */
public final class SignatureBoxes {
  /** The template marks each box with a link, since the renderer then works out where it is. */
  private static final String MARK = "thermotwin:signature";

  private static final COSName KEY = COSName.getPDFName("Thermotwin_SignatureBoxes");
  private static final float LARGEST_PT = 8;

  /** Pages count from 0. */
  public record Box(int page, PDRectangle area) {}

  private SignatureBoxes() {}

  /** Turns the template's marks into a note on their page. */
  static void note(PDDocument pdf) throws IOException {
    for (PDPage page : pdf.getPages()) {
      List<PDAnnotation> others = new ArrayList<>();
      COSArray boxes = new COSArray();
      for (PDAnnotation annotation : page.getAnnotations()) {
        if (annotation instanceof PDAnnotationLink link
            && link.getAction() instanceof PDActionURI action
            && MARK.equals(action.getURI())) {
          boxes.add(link.getRectangle());
        } else {
          others.add(annotation);
        }
      }
      if (boxes.size() > 0) {
        page.setAnnotations(others);
        page.getCOSObject().setItem(KEY, boxes);
      }
    }
  }

  public static List<Box> of(PDDocument pdf) {
    List<Box> all = new ArrayList<>();
    int index = 0;
    for (PDPage page : pdf.getPages()) {
      COSArray boxes = page.getCOSObject().getCOSArray(KEY);
      for (int i = 0; boxes != null && i < boxes.size(); i++) {
        all.add(new Box(index, new PDRectangle((COSArray) boxes.getObject(i))));
      }
      index++;
    }
    return all;
  }

  /** These lines, as large as fits the box. */
  public static PDAppearanceDictionary appearance(PDDocument pdf, Box box, List<String> lines)
      throws IOException {
    PDAppearanceStream stream = new PDAppearanceStream(pdf);
    stream.setBBox(new PDRectangle(box.area().getWidth(), box.area().getHeight()));
    stream.setResources(new PDResources());
    Map<Typeface, PDFont> fonts = new LinkedHashMap<>();
    IntFunction<PDFont> fontOf =
        c -> fonts.computeIfAbsent(Fonts.forCharacter(c).orElseThrow(), face -> face.embedIn(pdf));
    float stepPt = box.area().getHeight() / lines.size();
    try (PDAppearanceContentStream content = new PDAppearanceContentStream(stream)) {
      for (int i = 0; i < lines.size(); i++) {
        int[] characters =
            Fonts.printable(PlainText.clean(lines.get(i)).replaceAll("\\s", " "))
                .codePoints()
                .toArray();
        float widthEm = 0;
        for (int c : characters) {
          widthEm += fontOf.apply(c).getStringWidth(Character.toString(c)) / 1000;
        }
        float sizePt =
            Math.min(Math.min(LARGEST_PT, 0.85f * stepPt), box.area().getWidth() / widthEm);
        content.beginText();
        content.newLineAtOffset(0, (lines.size() - i - 0.75f) * stepPt);
        for (int c : characters) {
          content.setFont(fontOf.apply(c), sizePt);
          content.showText(Character.toString(c));
        }
        content.endText();
      }
    }
    for (PDFont font : fonts.values()) {
      font.subset();
    }
    PDAppearanceDictionary appearance = new PDAppearanceDictionary();
    appearance.setNormalAppearance(stream);
    return appearance;
  }
}
