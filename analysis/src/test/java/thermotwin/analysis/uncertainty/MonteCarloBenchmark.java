package thermotwin.analysis.uncertainty;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import thermotwin.analysis.input.YamlFile;

/** Ten million trials of an eight-input budget with both intervals, against NumPy. */
public final class MonteCarloBenchmark {
  private static final long TRIALS = 10_000_000;
  private static final String BUDGET =
      """
      inputs:
        tc_cal: {half_width: 1.5}
        tc_drift: {half_width: 0.7}
        tc_hom: {half_width: 0.9}
        log_cal: {expanded: 0.6, k: 2}
        log_drift: {half_width: 0.95}
        res: {half_width: 0.1}
        s_n: {standard: 0.1702}
        s_t: {standard: 0.8414}
      """;

  private MonteCarloBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    BudgetFile budget = YamlFile.parse("benchmark", BUDGET, BudgetFile.class);
    double seconds = Double.POSITIVE_INFINITY;
    double halfWidth = 0;
    for (int run = 0; run < 6; run++) {
      long start = System.nanoTime();
      halfWidth = budget.evaluate(TRIALS, run).monteCarlo().symmetric().halfWidth();
      seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
    }
    Process python =
        new ProcessBuilder("/usr/bin/python3", "scripts/benchmarks/monte_carlo.py", "" + TRIALS)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] baseline =
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .split(" ", -1);
    if (python.waitFor() != 0 || Math.abs(Double.parseDouble(baseline[1]) - halfWidth) > 0.01) {
      throw new IllegalStateException("NumPy failed, or disagrees with " + halfWidth);
    }
    double numpy = Double.parseDouble(baseline[0]);
    System.out.printf(
        Locale.ROOT,
        "Monte Carlo, 10^7 trials of 8 inputs on %d cores: %.3f s; NumPy %s: %.3f s; %.1fx (target 3x)%n",
        Runtime.getRuntime().availableProcessors(),
        seconds,
        baseline[2],
        numpy,
        numpy / seconds);
  }
}
