package thermotwin.ui.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports a month's mapping by 200 corrected loggers, with 200,000 excursions, in a small heap. */
public final class MappingBenchmark {
  private static final int LOGGERS = 200;
  private static final int DAYS = 30;
  private static final int EXCURSIONS_A_LOGGER = 1000;
  private static final String HEAP = "-Xmx256m";

  private MappingBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (int intervalS : new int[] {300, 60}) {
      Path folder = Files.createTempDirectory("thermotwin-mapping");
      try {
        writeLog(folder.resolve("log.csv"), intervalS);
        Files.writeString(folder.resolve("plan.yaml"), plan());
        time(folder, intervalS);
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static void time(Path folder, int intervalS) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(
                List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    HEAP,
                    "-cp",
                    System.getProperty("java.class.path"),
                    "thermotwin.ui.cli.Main",
                    "analyze",
                    folder.resolve("log.csv").toString(),
                    "--plan",
                    folder.resolve("plan.yaml").toString(),
                    "--out",
                    folder.resolve("result").toString(),
                    "--json"))
            .redirectOutput(folder.resolve("out.json").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    Path report = folder.resolve("result/report.pdf");
    if (status != 1 || !Files.exists(report)) {
      throw new IllegalStateException("expected a report of a failed mapping, not exit " + status);
    }
    try (Stream<String> lines = Files.lines(folder.resolve("out.json"))) {
      System.out.printf(
          Locale.ROOT,
          "%d loggers, %d days at %d s, %d excursions, %s: %.1f s, report.pdf of %.1f MB%n",
          LOGGERS,
          DAYS,
          intervalS,
          lines.filter(line -> line.contains("\"recovered\"")).count(),
          HEAP,
          seconds,
          Files.size(report) / 1e6);
    }
  }

  /** A 2 to 8 °C room in which each logger reads too warm for one scan at regular times. */
  private static void writeLog(Path file, int intervalS) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int scans = DAYS * 86_400 / intervalS + 1;
    int every = scans / EXCURSIONS_A_LOGGER;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time (s)");
      for (int logger = 0; logger < LOGGERS; logger++) {
        out.write(",L" + logger + " (°C)");
      }
      for (int scan = 0; scan < scans; scan++) {
        out.write("\n" + scan * intervalS);
        for (int logger = 0; logger < LOGGERS; logger++) {
          boolean warm =
              scan % every == 1 + logger % (every - 1) && scan < every * EXCURSIONS_A_LOGGER;
          out.write("," + random.nextInt(warm ? 85 : 45, warm ? 95 : 60) / 10.0);
        }
      }
      out.write("\n");
    }
  }

  private static String plan() {
    return """
        method: mapping
        setpoints: [5]
        tolerance: 3
        certificates: {all: {corrections: [[0, 0.1], [5, 0.12], [10, 0.15]], expanded: 0.2}}
        channels:
        """
        + IntStream.range(0, LOGGERS)
            .mapToObj(logger -> "  - {name: L" + logger + ", certificate: all}\n")
            .collect(Collectors.joining());
  }
}
