package thermotwin.scenarios.internal.lab;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.report.internal.SignatureBoxes;

/**
 * What a PDF shows. The update that appends a signature could also replace a page, a font or a
 * drawing, crop a page or cover it, and the signature would be valid all the same.
 */
final class PdfContent {
  private PdfContent() {}

  /** Whether it gained only signatures, each in its box. It takes them out of both documents. */
  static boolean isOnlySigned(PDDocument issued, PDDocument signed, int signatures)
      throws IOException {
    List<String> boxes =
        SignatureBoxes.of(issued).stream()
            .limit(signatures)
            .map(box -> box.page() + " " + box.area())
            .toList();
    COSDictionary form = catalog(signed).getCOSDictionary(COSName.ACRO_FORM);
    return (form == null || !form.containsKey(COSName.XFA))
        && takeFields(issued).isEmpty()
        && takeFields(signed).equals(boxes)
        && objects(signed).equals(objects(issued));
  }

  /** Gives the places where they were. */
  private static List<String> takeFields(PDDocument pdf) throws IOException {
    catalog(pdf).removeItem(COSName.ACRO_FORM);
    List<String> places = new ArrayList<>();
    int index = 0;
    for (PDPage page : pdf.getPages()) {
      List<PDAnnotation> others = new ArrayList<>();
      for (PDAnnotation annotation : page.getAnnotations()) {
        if (annotation instanceof PDAnnotationWidget) {
          places.add(index + " " + annotation.getRectangle());
        } else {
          others.add(annotation);
        }
      }
      page.setAnnotations(others);
      index++;
    }
    return places;
  }

  /** Every object that the catalog leads to, in an order that their numbers have no part in. */
  private static List<String> objects(PDDocument pdf) throws IOException {
    List<String> found = new ArrayList<>();
    IdentityHashMap<COSBase, Integer> seen = new IdentityHashMap<>();
    Deque<COSBase> waiting = new ArrayDeque<>(List.of(catalog(pdf)));
    while (!waiting.isEmpty()) {
      COSBase next = waiting.remove();
      if (seen.containsKey(next)) {
        found.add("as " + seen.get(next));
      } else if (next instanceof COSDictionary dictionary) {
        seen.put(next, found.size());
        TreeSet<COSName> keys = new TreeSet<>(dictionary.keySet());
        found.add(keys + (next instanceof COSStream stream ? digest(stream) : ""));
        keys.forEach(key -> waiting.add(resolved(dictionary.getItem(key))));
      } else if (next instanceof COSArray array) {
        seen.put(next, found.size());
        found.add(array.size() + " items");
        array.forEach(item -> waiting.add(resolved(item)));
      } else if (next instanceof COSString text) {
        found.add("<" + HexFormat.of().formatHex(text.getBytes()));
      } else {
        found.add(next instanceof COSNumber number ? "=" + number.floatValue() : next.toString());
      }
    }
    return found;
  }

  private static COSBase resolved(@Nullable COSBase item) {
    return Objects.requireNonNullElse(
        item instanceof COSObject reference ? reference.getObject() : item, COSNull.NULL);
  }

  private static String digest(COSStream stream) throws IOException {
    try (InputStream bytes = stream.createRawInputStream()) {
      return Digests.sha256(bytes.readAllBytes());
    }
  }

  private static COSDictionary catalog(PDDocument pdf) {
    return pdf.getDocumentCatalog().getCOSObject();
  }
}
