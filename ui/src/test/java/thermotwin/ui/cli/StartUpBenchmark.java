package thermotwin.ui.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole commands through the launcher, each in a new process. Run it from the repository's
 * root.
 */
public final class StartUpBenchmark {
  private static final int RUNS = 7;

  private StartUpBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("start-up");
    try {
      time(scratch, "--help", 0.5);
      time(scratch, "demo", 5);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void time(Path folder, String argument, double targetS) throws Exception {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long startNs = System.nanoTime();
      int status =
          new ProcessBuilder(Path.of("thermotwin").toAbsolutePath().toString(), argument)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor();
      seconds[run] = (System.nanoTime() - startNs) / 1e9;
      if (status != 0) {
        throw new IllegalStateException(argument + " ended with status " + status);
      }
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-7s median %.2f s, slowest %.2f s of %d; %.2f of the target of %.1f s%n",
        argument,
        seconds[RUNS / 2],
        seconds[RUNS - 1],
        RUNS,
        seconds[RUNS / 2] / targetS,
        targetS);
  }
}
