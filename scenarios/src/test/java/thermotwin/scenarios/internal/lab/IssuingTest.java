package thermotwin.scenarios.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static thermotwin.scenarios.internal.lab.SignatureMeaning.APPROVED;
import static thermotwin.scenarios.internal.lab.SignatureMeaning.PERFORMED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.internal.lab.Verification.Signed;
import thermotwin.scenarios.internal.result.Manifest;
import thermotwin.scenarios.internal.result.Revisions;
import thermotwin.scenarios.survey.Analysis;

class IssuingTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-06-01T10:00:00Z"), ZoneOffset.ofHours(2));
  private static final char[] PASSWORD = "correct horse".toCharArray();
  static final Path LOG = Path.of("../docs/examples/ams2750/pass.csv");
  static final String PLAN =
      """
      setpoints: [495]
      tolerance: 5
      date: 2026-05-29
      lab: {name: Example Laboratory, address: Example Street}
      job: {customer: Example customer, place: Hall 2}
      equipment: {name: Furnace, id: F-7}
      """;

  @TempDir static Path root;
  @TempDir Path folder;
  private static Optional<LabFolder> lab;
  private static PersonalKey technician;
  private static PersonalKey approver;
  private static Path result;
  private static Path unsigned;
  private static Path approved;

  @BeforeAll
  static void issueAndSign() throws IOException {
    lab = Optional.of(LabFolder.create(root.resolve("lab é")));
    technician = key("Technician 技师", PERFORMED, APPROVED);
    approver = key("Approver", APPROVED);
    result = analyse(PLAN, root.resolve("result"));
    approved = issue(result, null).folder();
    unsigned = copy(approved, root.resolve("unsigned"));
    Signing.sign(approved, technician, PERFORMED, lab, CLOCK);
    Signing.sign(approved, approver, APPROVED, lab, CLOCK);
  }

  private static PersonalKey key(String name, SignatureMeaning... may) {
    Path file = root.resolve(may.length + ".p12");
    lab.orElseThrow().addKey(name, Set.of(may), file, PASSWORD, CLOCK);
    return PersonalKey.open(file, PASSWORD);
  }

  static Path analyse(String plan, Path out) {
    Analysis.ofLogs(
            List.of(LOG),
            LogFile.readAll(List.of(LOG), LogOptions.DEFAULT),
            YamlFile.parse("plan", plan, Plan.class))
        .write(out);
    return out;
  }

  private static Issuing.Issued issue(Path from, Issuing.Amendment amendment) {
    return new Issuing(lab, CLOCK).issue(from, amendment, root::resolve);
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  private static String text(Path issued) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(issued.resolve("report.pdf").toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  @Test
  void anIndependentReaderFindsBothSignaturesValidAndTheWholeFileSigned() throws IOException {
    Process pdfsig =
        new ProcessBuilder("pdfsig", "-nocert", approved.resolve("report.pdf").toString())
            .redirectErrorStream(true)
            .start();
    String[] said =
        new String(pdfsig.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .split("Signature #");

    assertThat(said).hasSize(3);
    assertThat(said[1]).contains("Signature is Valid.", "ETSI.CAdES.detached");
    assertThat(said[2]).contains("Signature is Valid.", "- Total document signed", "Approver");
    Verification found = Verifier.verify(approved, lab);
    assertThat(found.approved()).isTrue();
    assertThat(found.signatures())
        .extracting(Signed::name, Signed::time)
        .first()
        .isEqualTo(Tuple.tuple("Technician 技师", OffsetDateTime.now(CLOCK)));
    assertThat(text(approved)).contains("2026-0001", "2026-06-01");
  }

  @Test
  void everyChangedOrDeletedFileIsCaught() throws IOException {
    Path issued = copy(approved, folder.resolve("copy"));
    SplittableRandom random = new SplittableRandom(1);
    try (Stream<Path> all = Files.walk(issued)) {
      List<Path> files =
          all.filter(file -> Files.isRegularFile(file) && !file.endsWith(".lock")).toList();
      assertThat(files).hasSizeGreaterThan(8);
      for (Path file : files) {
        byte[] was = Files.readAllBytes(file);
        // A PDF's end holds the last signature, which its own digest leaves out.
        int tail = Math.min(was.length, 45_000);
        for (int i = file.endsWith("report.pdf") ? 40 : 2; i > 0; i--) {
          byte[] changed = was.clone();
          changed[i == 1 ? random.nextInt(was.length) : was.length - 1 - random.nextInt(tail)] ^= 1;
          Files.write(file, changed);
          assertThat(Verifier.verify(issued, lab).intact()).as("changed %s", file).isFalse();
        }
        Files.delete(file);
        assertThat(Verifier.verify(issued, lab).intact()).as("deleted %s", file).isFalse();
        Files.write(file, was);
      }
    }
    assertThat(Verifier.verify(issued, lab).intact()).isTrue();
    Files.writeString(issued.resolve("report.pdf"), "%", StandardOpenOption.APPEND);
    assertThat(Verifier.verify(issued, lab).intact()).isFalse();
  }

  @Test
  void aSignatureDoesNotHoldForOtherDataEvenIfTheManifestIsMadeToFit() throws IOException {
    Path issued = copy(approved, folder.resolve("copy"));
    Files.writeString(issued.resolve("readings.csv"), "other");
    Manifest manifest = Manifest.in(issued).orElseThrow();
    Map<String, String> files = new TreeMap<>(manifest.files());
    files.put("readings.csv", Manifest.sha256(issued.resolve("readings.csv")));
    manifest.withFiles(files).write(issued);

    assertThat(Verifier.verify(issued, lab).problems())
        .singleElement()
        .asString()
        .contains("not given for this report's data");
  }

  @Test
  void noByteOfASignatureCanChangeUnnoticed() throws IOException {
    byte[] content = {1, 2, 3};
    byte[] signature = Cades.sign(content, approver);
    assertThat(Cades.signer(content, Arrays.copyOf(signature, signature.length + 9))).isPresent();
    for (int at = 0; at < signature.length; at++) {
      for (int bits : new int[] {0x01, 0x10, 0x03, 0x30, 0x07, 0x70}) {
        byte[] changed = Arrays.copyOf(signature, signature.length + 9);
        changed[at] = (byte) (changed[at] ^ bits);
        assertThat(Cades.signer(content, changed)).as("byte %d, bits %x", at, bits).isEmpty();
      }
    }
  }

  @Test
  void aKeyThatTheLabDoesNotListIsToldApart() throws IOException {
    Path issued = copy(unsigned, folder.resolve("copy"));
    PersonalKey namesake = PersonalKey.make("Approver", CLOCK.instant());
    assertThatThrownBy(() -> Signing.sign(issued, namesake, PERFORMED, lab, CLOCK))
        .hasMessageContaining("does not list");

    Signing.sign(issued, namesake, PERFORMED, Optional.empty(), CLOCK);
    Verification found = Verifier.verify(issued, lab);
    assertThat(found.intact()).isTrue();
    assertThat(found.sound()).isFalse();
    assertThat(found.signatures())
        .extracting(Signed::key)
        .containsExactly(Verification.Standing.UNKNOWN);
  }

  @Test
  void approvalFollowsPerformanceByAnotherPersonWithAValidKey() throws IOException {
    Path issued = copy(unsigned, folder.resolve("copy"));
    assertThatThrownBy(() -> Signing.sign(issued, approver, APPROVED, lab, CLOCK))
        .hasMessageContaining("before it is approved");
    assertThatThrownBy(() -> Signing.sign(issued, approver, PERFORMED, lab, CLOCK))
        .hasMessageContaining("does not let");
    assertThatThrownBy(
            () ->
                Signing.sign(
                    issued, technician, PERFORMED, lab, Clock.offset(CLOCK, Duration.ofDays(1200))))
        .hasMessageContaining("expired on 2029-05-31");
    assertThatThrownBy(() -> PersonalKey.open(root.resolve("1.p12"), "wrong".toCharArray()))
        .hasMessageEndingWith("the password is wrong");
    assertThat(issued.resolve("report.pdf")).hasSameBinaryContentAs(unsigned.resolve("report.pdf"));

    Signing.sign(issued, technician, PERFORMED, lab, CLOCK);
    assertThatThrownBy(() -> Signing.sign(issued, technician, PERFORMED, lab, CLOCK))
        .hasMessageContaining("already");
    assertThatThrownBy(() -> Signing.sign(issued, technician, APPROVED, lab, CLOCK))
        .hasMessageContaining("another person");
    LabFolder alone =
        new LabFolder(
            lab.orElseThrow().path(), YamlFile.parse("lab", "one_person: true", LabSettings.class));
    assertThat(Signing.sign(issued, technician, APPROVED, Optional.of(alone), CLOCK).approved())
        .isTrue();
    assertThat(Verifier.verify(issued, lab).approved()).isFalse();
  }

  @Test
  void anAmendmentCitesItsOriginalAndSaysWhatChanged() throws IOException {
    Issuing.Issued original = issue(result, null);
    Path again =
        analyse(
            PLAN.replace("Example customer", "Other <customer>")
                .replace("tolerance: 5", "tolerance: 1"),
            folder.resolve("again"));
    Issuing.Amendment amendment = new Issuing.Amendment(original.folder(), "The class was wrong.");
    Issuing.Issued amended = issue(again, amendment);

    assertThat(original.number()).isEqualTo("2026-0002");
    assertThat(text(amended.folder()))
        .contains(
            "2026-0002 revision 2",
            "replaces report 2026-0002 of 2026-06-01",
            "The class was wrong.",
            "Verdict: “Fail” replaces “Pass”",
            "“Other <customer>” replaces “Example customer”");
    assertThat(Verifier.verify(original.folder(), lab).replacedBy()).isEqualTo(amended.folder());
    assertThatThrownBy(() -> issue(again, amendment)).hasMessageContaining("amend that one");
    assertThatThrownBy(() -> analyse(PLAN, original.folder()))
        .hasMessageContaining("never changes");
  }

  @Test
  void aNumberStaysTakenWhenItsFolderIsMovedAway() throws IOException {
    Issuing own = new Issuing(Optional.of(LabFolder.create(folder.resolve("lab"))), CLOCK);
    Files.move(own.issue(result, null, root::resolve).folder(), folder.resolve("archived"));
    assertThat(own.issue(result, null, root::resolve).number()).isEqualTo("2026-0002");
  }

  @Test
  void theLabIsFoundFromAReportsFileToo() {
    assertThat(LabFolder.find(null, approved.resolve("report.pdf"))).isEqualTo(lab);
  }

  @Test
  void aClockThatIsSetBackRevivesNoKey() throws IOException {
    Clock later = Clock.offset(CLOCK, Duration.ofDays(30));
    Path issued =
        new Issuing(Optional.empty(), later).issue(result, null, folder::resolve).folder();
    assertThatThrownBy(() -> Signing.sign(issued, technician, PERFORMED, lab, CLOCK))
        .hasMessageContaining("cannot be signed on 2026-06-01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"crop", "fonts", "cover"})
  void aValidSignatureHidesNoChangeInWhatThePagesShow(String change) throws IOException {
    Path issued = copy(unsigned, folder.resolve("copy"));
    Path file = issued.resolve("report.pdf");
    ByteArrayOutputStream updated = new ByteArrayOutputStream();
    try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(file))) {
      PDPage first = pdf.getPage(0);
      switch (change) {
        case "crop" -> first.setCropBox(new PDRectangle(500, 300));
        case "fonts" -> first.setResources(new PDResources());
        default -> {
          COSArray boxes = new COSArray();
          boxes.add(first.getMediaBox());
          first.getCOSObject().setItem("Thermotwin_SignatureBoxes", boxes);
        }
      }
      pdf.saveIncremental(updated);
    }
    String seal = Manifest.sha256(issued.resolve(Manifest.NAME));
    Files.write(
        file,
        SignedPdf.sign(
            updated.toByteArray(), technician, PERFORMED, seal, ZonedDateTime.now(CLOCK)));

    assertThat(Verifier.verify(issued, lab).problems())
        .containsExactly("report.pdf has been changed since it was signed");
  }

  @Test
  void aResultThatLacksARequiredFieldIsRefusedAndTheyAreNamed() {
    Path bare = analyse("setpoints: [495]\ntolerance: 5", folder.resolve("bare"));
    assertThatThrownBy(() -> issue(bare, null))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lab.name", "job.customer", "equipment.id", "date");
  }

  @Test
  void assessingAgainKeepsWhatWasThereAndMissesItIfItGoes() throws IOException {
    Path again = copy(result, folder.resolve("again"));
    Analysis.ofResult(again, plan -> plan).write(again);
    assertThat(Revisions.earlier(again)).isEmpty();

    Analysis.ofResult(again, plan -> Records.with(plan, "tolerance", Tolerance.of(1))).write(again);
    Path first = Revisions.earlier(again).get(0);
    assertThat(first.resolve("report.pdf")).hasSameBinaryContentAs(result.resolve("report.pdf"));
    assertThat(Analysis.ofResult(again, plan -> plan).result().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Analysis.ofResult(first, plan -> plan).result().verdict()).isEqualTo(Verdict.PASS);
    assertThat(Verifier.verify(again, lab).intact()).isTrue();
    Files.delete(first.resolve("report.pdf"));
    assertThat(Verifier.verify(again, lab).missing()).containsExactly("revisions/1/report.pdf");
  }

  @Test
  void aRunIsIssuedWithItsDataAndStaysStampedAsSimulated() throws IOException {
    Path run = Files.createDirectory(folder.resolve("run"));
    Files.copy(Path.of("src/test/resources/formats/1/run.db"), run.resolve("run.db"));
    Analysis.ofRun(run).write(run);
    Path issued = new Issuing(Optional.empty(), CLOCK).issue(run, null, folder::resolve).folder();
    String digest = RunFile.read(run).digest();
    Files.delete(run.resolve("run.db"));

    assertThat(Verifier.verify(issued, Optional.empty()))
        .returns(true, Verification::intact)
        .returns(true, Verification::simulated)
        .returns(digest, Verification::digest);
    assertThat(Analysis.ofResult(issued, plan -> plan).result().digest()).isEqualTo(digest);
    assertThat(text(issued)).containsIgnoringCase("simulated");
  }
}
