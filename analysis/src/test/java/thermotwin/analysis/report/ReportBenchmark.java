package thermotwin.analysis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Times HTML and PDF in a new JVM. Run it with -Xmx256m to check the heap for a week's survey. */
public final class ReportBenchmark {
  private ReportBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("thermotwin-report");
    try {
      time("15 channels, 150 scans, cold", SampleDocuments.survey("TC1", 15, 150, 60), folder);
      time("15 channels, 150 scans, again", SampleDocuments.survey("TC1", 15, 150, 60), folder);
      time("60 channels, 7 days at 10 s", SampleDocuments.survey("TC1", 60, 60_480, 10), folder);
    } finally {
      Files.deleteIfExists(folder.resolve("report.html"));
      Files.deleteIfExists(folder.resolve("report.pdf"));
      Files.delete(folder);
    }
  }

  private static void time(String name, Document document, Path folder) throws IOException {
    long start = System.nanoTime();
    Reports.write(document, folder);
    System.out.printf(
        Locale.ROOT, "Report of %s: %.2f s%n", name, (System.nanoTime() - start) / 1e9);
  }
}
