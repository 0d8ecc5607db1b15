package thermotwin.scenarios.survey;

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
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.plan.Plan;

/**
 * A million rows of 20 channels at two set-points, converted to °F, corrected, assessed and
 * reported in a JVM of its own with a 256 MB heap. The target is that it finishes.
 */
public final class LongLogBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int CHANNELS = 20;
  private static final String PLAN =
      """
      unit: F
      setpoints: [662, 923]
      tolerance: 9
      certificates: {reel: {corrections: [[600, 0.3], [800, 0.4], [1000, 0.5]]}}
      channels:
      """
          + IntStream.range(0, CHANNELS)
              .mapToObj(i -> "  - {name: T" + i + ", certificate: reel}\n")
              .collect(Collectors.joining());

  private LongLogBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0) {
      report(Path.of(args[0]));
      return;
    }
    Path folder = Files.createTempDirectory("thermotwin-long-log");
    try {
      write(folder.resolve("log.csv"));
      int status =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx256m",
                  "-XX:+ExitOnOutOfMemoryError",
                  "-cp",
                  System.getProperty("java.class.path"),
                  LongLogBenchmark.class.getName(),
                  folder.toString())
              .inheritIO()
              .start()
              .waitFor();
      System.out.println("Within a 256 MB heap: " + (status == 0 ? "met" : "NOT met"));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void report(Path folder) throws IOException {
    List<Path> logs = List.of(folder.resolve("log.csv"));
    Analysis analysis =
        Analysis.ofLogs(
            logs,
            LogFile.readAll(logs, LogOptions.DEFAULT),
            YamlFile.parse("plan", PLAN, Plan.class));
    analysis.write(folder.resolve("result"));
    System.out.printf(
        Locale.ROOT,
        "%d rows of %d corrected channels, %d phases: read, assessed and reported in %.0f s of CPU%n",
        analysis.readings().scans(),
        CHANNELS,
        analysis.assessment().account().phases().size(),
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
  }

  /** One scan a second, in hundredths. */
  private static void write(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time (s)");
      for (int i = 0; i < CHANNELS; i++) {
        out.write(",T" + i + " (°C)");
      }
      for (int scan = 0; scan < ROWS; scan++) {
        double air =
            20 + 330 * ramp(scan) + 145 * ramp(scan - ROWS / 2) + Math.sin(scan / 90.0) / 2;
        out.write("\n" + scan);
        for (int i = 0; i < CHANNELS; i++) {
          out.write("," + Math.rint(100 * air + 10 * i - 100 + 8 * random.nextGaussian()) / 100);
        }
      }
    }
  }

  private static double ramp(int seconds) {
    return Math.max(0, Math.min(1, seconds / 3000.0));
  }
}
