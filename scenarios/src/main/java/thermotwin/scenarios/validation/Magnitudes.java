package thermotwin.scenarios.validation;

/** Quantiles of any number of magnitudes in fixed memory, to within 0.1 %. */
final class Magnitudes {
  private static final double SMALLEST = 1e-6;
  private static final double BINS_PER_E = 1000;
  private static final int BINS = 24_000;

  private final int[] counts = new int[BINS];
  private int total;
  private double sum;
  private double largest;

  void add(double magnitude) {
    double bin = Math.ceil(Math.log(magnitude / SMALLEST) * BINS_PER_E);
    counts[(int) Math.min(Math.max(bin, 0), BINS - 1)]++;
    total++;
    sum += magnitude;
    largest = Math.max(largest, magnitude);
  }

  double mean() {
    return sum / total;
  }

  /** The least value that is not below this share of them; NaN of none. */
  double quantile(double share) {
    double wanted = Math.max(1, Math.ceil(share * total - 1e-9));
    int below = 0;
    for (int bin = 0; bin < BINS; bin++) {
      below += counts[bin];
      if (below >= wanted) {
        return bin == BINS - 1 ? largest : Math.min(largest, SMALLEST * Math.exp(bin / BINS_PER_E));
      }
    }
    return Double.NaN;
  }
}
