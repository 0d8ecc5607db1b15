package thermotwin.analysis.logfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;
import thermotwin.analysis.recording.Recording;

/**
 * A million rows of 20 channels against pandas and Polars, and a tenth of that to show how cost
 * grows.
 */
public final class LogBenchmark {
  private static final int CHANNELS = 20;
  private static final ThreadMXBean THREAD = ManagementFactory.getThreadMXBean();

  private record Cost(double cpuS, double heldMb, double lastSum) {}

  private LogBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Files.createTempFile("thermotwin-log", ".csv");
    try {
      write(file, 1_000_000);
      Cost cold = cost(file);
      Cost warm = cost(file);
      String[] pandas = peer("/usr/bin/python3", "pandas", file, warm);
      String[] polars =
          peer(
              System.getenv().getOrDefault("POLARS_PYTHON", "/usr/bin/python3"),
              "polars",
              file,
              warm);
      write(file, 100_000);
      Cost tenth = cost(file);
      double pandasS = Double.parseDouble(pandas[0]);
      double pandasAgainS = Double.parseDouble(pandas[3]);
      System.out.printf(
          Locale.ROOT,
          "Log of 10^6 rows x 20 channels, CPU time: %.2f s cold, %.2f s again; pandas %s: %.2f s and %.2f s; %.2fx cold and %.2fx again (target 1x)%n"
              + "  10^5 rows: %.2f s and %.0f MB held; 10^6 rows: %.1f times the time and %.1f times the memory%n",
          cold.cpuS(),
          warm.cpuS(),
          pandas[2],
          pandasS,
          pandasAgainS,
          pandasS / cold.cpuS(),
          pandasAgainS / warm.cpuS(),
          tenth.cpuS(),
          tenth.heldMb(),
          warm.cpuS() / tenth.cpuS(),
          warm.heldMb() / tenth.heldMb());
      System.out.println(
          polars.length == 0
              ? "  Polars is not installed; POLARS_PYTHON names a Python that has it"
              : String.format(
                  Locale.ROOT,
                  "  Polars %s, all its threads: %.2f s and %.2f s; %.2fx cold and %.2fx again",
                  polars[2],
                  Double.parseDouble(polars[0]),
                  Double.parseDouble(polars[3]),
                  Double.parseDouble(polars[0]) / cold.cpuS(),
                  Double.parseDouble(polars[3]) / warm.cpuS()));
    } finally {
      Files.delete(file);
    }
  }

  /** What read_log.py prints for a library; nothing if that is not installed. */
  private static String[] peer(String python, String library, Path file, Cost own)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(python, "scripts/benchmarks/read_log.py", library, file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    String[] figures = printed.isEmpty() ? new String[0] : printed.split(" ", -1);
    if (process.waitFor() != 0
        || (figures.length > 0
            && Math.abs(Double.parseDouble(figures[1]) - own.lastSum()) > 1e-3)) {
      throw new IllegalStateException(library + " failed, or disagrees with " + own.lastSum());
    }
    return figures;
  }

  private static Cost cost(Path file) {
    long before = heapInUse();
    long start = THREAD.getCurrentThreadCpuTime();
    Recording recording = LogFile.read(file, LogOptions.DEFAULT).recording();
    double cpuS = (THREAD.getCurrentThreadCpuTime() - start) / 1e9;
    double heldMb = (heapInUse() - before) / 1e6;
    return new Cost(cpuS, heldMb, recording.channels().get(CHANNELS - 1).values().valid().sum());
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void write(Path file, int rows) throws IOException {
    var random = new SplittableRandom(1);
    var format = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      var line = new StringBuilder("Time");
      for (int channel = 1; channel <= CHANNELS; channel++) {
        line.append(",TC").append(channel).append(" (°C)");
      }
      for (int row = 0; row < rows; row++) {
        out.append(line.append('\n'));
        line.setLength(0);
        format.formatTo(Logs.START.plusSeconds(row), line);
        for (int channel = 0; channel < CHANNELS; channel++) {
          line.append(',')
              .append(178 + random.nextInt(4))
              .append('.')
              .append(100 + random.nextInt(900));
        }
      }
      out.append(line.append('\n'));
    }
  }
}
