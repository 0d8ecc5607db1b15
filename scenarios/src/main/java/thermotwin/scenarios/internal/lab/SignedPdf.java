package thermotwin.scenarios.internal.lab;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.FileFault;
import thermotwin.analysis.report.internal.SignatureBoxes;
import thermotwin.scenarios.internal.result.Manifest;

/**
 * An issued PDF with the signatures that were appended to it.
 *
 * @param signatures those that hold, in the order given
 * @param problems what is wrong with the file or a signature
 */
record SignedPdf(List<Signature> signatures, List<String> problems) {
  /** The SHA-256 of the manifest, which binds a signature to the report's data. */
  private static final COSName SEAL = COSName.getPDFName("Thermotwin_Manifest");

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'xxx", Locale.ROOT);
  private static final String CHANGED = Manifest.PDF + " has been changed since it was ";
  private static final int LARGEST_BYTES = 64 << 20;
  private static final int SIGNATURE_BYTES = 16_384;

  /** The time is by the signer's computer. */
  record Signature(SignatureMeaning meaning, X509Certificate certificate, ZonedDateTime time) {}

  static byte[] bytesOf(Path file) {
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw InputError.of("too-large", "it is larger than any report").in(file).exception();
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputError.of("unreadable", "{cause}", FileFault.describe(e)).in(file).exception(e);
    }
  }

  /** The file with one more signature. */
  static byte[] sign(
      byte[] pdf, PersonalKey key, SignatureMeaning meaning, String seal, ZonedDateTime time)
      throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf);
        SignatureOptions options = new SignatureOptions()) {
      SignatureBoxes.Box box = SignatureBoxes.of(document).get(meaning.turn());
      PDSignature signature = new PDSignature();
      signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
      signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
      signature.setName(key.name());
      signature.setReason(meaning.toString());
      signature.setSignDate(GregorianCalendar.from(time));
      signature.getCOSObject().setString(SEAL, seal);
      options.setPage(box.page());
      options.setPreferredSignatureSize(SIGNATURE_BYTES);
      document.addSignature(signature, content -> Cades.sign(content.readAllBytes(), key), options);
      List<PDSignatureField> fields = document.getSignatureFields();
      PDAnnotationWidget widget = fields.get(fields.size() - 1).getWidgets().get(0);
      widget.setRectangle(box.area());
      widget.setAppearance(
          SignatureBoxes.appearance(
              document,
              box,
              List.of(
                  meaning.caption() + " " + key.name(),
                  "Signed electronically, " + TIME.format(time),
                  "Key " + key.sha256().substring(0, 16) + ", record " + seal.substring(0, 16))));
      ByteArrayOutputStream signed = new ByteArrayOutputStream();
      document.saveIncremental(signed);
      return signed.toByteArray();
    }
  }

  /** Checks a file whose first {@code issuedBytes} are known to be as they were issued. */
  static SignedPdf read(byte[] pdf, int issuedBytes, String seal) {
    List<Signature> signatures = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf);
        PDDocument issued = Loader.loadPDF(Arrays.copyOf(pdf, issuedBytes))) {
      int covered = issuedBytes;
      for (PDSignature given : document.getSignatureDictionaries()) {
        SignatureMeaning meaning =
            signatures.size() < SignatureMeaning.values().length
                ? SignatureMeaning.IN_TURN.get(signatures.size())
                : null;
        Optional<X509Certificate> signer = signer(pdf, given, covered);
        if (signer.isEmpty()) {
          return new SignedPdf(signatures, List.of(CHANGED + "signed"));
        } else if (meaning == null
            || !meaning.toString().equals(given.getReason())
            || !seal.equals(given.getCOSObject().getString(SEAL))) {
          return new SignedPdf(
              signatures,
              List.of(
                  "the signature of "
                      + PersonalKey.nameIn(signer.get())
                      + " was not given for this report's data"));
        }
        Calendar time = given.getSignDate();
        signatures.add(
            new Signature(
                meaning,
                signer.get(),
                time.toInstant()
                    .atZone(ZoneOffset.ofTotalSeconds(time.get(Calendar.ZONE_OFFSET) / 1000))));
        covered = given.getByteRange()[2] + given.getByteRange()[3];
      }
      if (covered != pdf.length || !PdfContent.isOnlySigned(issued, document, signatures.size())) {
        problems.add(CHANGED + (signatures.isEmpty() ? "issued" : "signed"));
      }
    } catch (IOException | RuntimeException e) {
      problems.add(Manifest.PDF + " is damaged"); // The parser throws many kinds.
    }
    return new SignedPdf(signatures, problems);
  }

  /** A signature must cover all that was there before it, and all after but its own digits. */
  private static Optional<X509Certificate> signer(byte[] pdf, PDSignature given, int covered)
      throws IOException {
    int[] range = given.getByteRange();
    if (range.length != 4
        || range[0] != 0
        || range[1] < covered
        || range[2] <= range[1]
        || range[3] < 0
        || range[3] > pdf.length - range[2]) {
      return Optional.empty();
    }
    byte[] contents = given.getContents();
    String gap = new String(pdf, range[1], range[2] - range[1], StandardCharsets.ISO_8859_1);
    return gap.equals("<" + HexFormat.of().withUpperCase().formatHex(contents) + ">")
        ? Cades.signer(given.getSignedContent(pdf), contents)
        : Optional.empty();
  }
}
