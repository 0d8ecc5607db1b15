package thermotwin.analysis.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.uncertainty.MonteCarlo.Interval;

/**
 * One Monte Carlo evaluation (JCGM 101, clause 7). Batches are drawn in parallel and combined in
 * their own order, so the result does not depend on the number of threads.
 */
final class Simulation {
  static final long MAX_TRIALS = 100_000_000;

  /** Beyond this, the tails need more trials than are worth drawing. */
  static final double MAX_PROBABILITY = 0.9999;

  private static final int FIRST_ADAPTIVE_TRIALS = 1_000_000;
  private static final int MAX_ADAPTIVE_TRIALS = 20_000_000;

  /** Trials times steps of the model: keeps the adaptive run of a huge model to seconds. */
  private static final long MAX_ADAPTIVE_WORK = 2_000_000_000;

  private final Model model;
  private final List<Term> terms;
  private final int[] correlated;
  private final Copula copula;
  private final double probability;
  private final int digits;
  private final long seed;
  private final int batchSize;
  private final Batch.Cuts cuts;
  private final List<Batch> batches = new ArrayList<>();
  private long trials;

  /** {@code digits} is how many significant digits of the standard uncertainty matter. */
  Simulation(
      Model model,
      List<Term> terms,
      Correlations correlations,
      double probability,
      int digits,
      long seed) {
    this.model = model;
    this.terms = terms;
    this.correlated = correlations.involved();
    this.copula = new Copula(terms, correlations);
    this.probability = Math.min(probability, MAX_PROBABILITY);
    this.digits = digits;
    this.seed = seed;
    // JCGM 101, 7.9.4 b, in whole multiples of 10⁴.
    this.batchSize = 10_000 * (int) Math.ceil(0.01 / (1 - this.probability) - 1e-9);
    this.cuts = pilot();
  }

  /** A million trials of a plain sum. The seed is fixed, so the same readings give one report. */
  static MonteCarlo ofSum(List<Term> terms, double probability) {
    return new Simulation(
            Model.sum(terms), terms, new Correlations(terms.size()), probability, 2, 1)
        .run(1_000_000);
  }

  /** Half a unit in the last significant digit of a standard uncertainty (JCGM 101, 7.9.2). */
  static double tolerance(double standard, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(standard).round(new MathContext(digits));
    int place = rounded.precision() - rounded.scale() - digits;
    return standard == 0 ? 0 : BigDecimal.valueOf(5).scaleByPowerOfTen(place - 1).doubleValue();
  }

  MonteCarlo run(long count) {
    long fewest = (long) Math.ceil(2 / (1 - probability) - 1e-9);
    Require.that(
        count >= fewest && count <= MAX_TRIALS,
        "trials",
        "must be from {low} to {high}, not {value}",
        fewest,
        MAX_TRIALS,
        count);
    extendTo(count);
    return result();
  }

  /** Draws until all is stable to a fifth of the tolerance, as clause 8.2 asks, or a cap is met. */
  MonteCarlo runAdaptively() {
    long affordable = MAX_ADAPTIVE_WORK / (model.steps().size() + (long) sq(correlated.length) / 8);
    long most = Math.max(2, Math.min(MAX_ADAPTIVE_TRIALS, affordable) / batchSize);
    long wanted = Math.max(10, FIRST_ADAPTIVE_TRIALS / batchSize);
    while (true) {
      extendTo(Math.min(wanted, most) * batchSize);
      double noise = Math.max(endNoise(), momentNoise());
      double aim = tolerance(standard(), digits) / 5;
      if (noise <= aim || batches.size() >= most) {
        return result();
      }
      wanted = (long) Math.ceil(1.1 * batches.size() * sq(noise / aim));
    }
  }

  /**
   * Places the cuts seven standard deviations further in than any interval can end, so that a tail
   * falls short less than once in 10⁹ runs, unless the model is constant there.
   */
  private Batch.Cuts pilot() {
    BatchSampler sampler = sampler(-1);
    double[] values = new double[batchSize];
    for (int done = 0; done < batchSize; done += BatchSampler.COLUMN_LENGTH) {
      System.arraycopy(sampler.next(), 0, values, done, BatchSampler.COLUMN_LENGTH);
    }
    Arrays.sort(values);
    double outside = batchSize * (1 - probability);
    int rank = (int) (outside + 7 * Math.sqrt(2 * outside));
    return rank < batchSize
        ? new Batch.Cuts(values[rank], values[batchSize / 2], values[batchSize - 1 - rank])
        : Batch.Cuts.keepingAll(values[batchSize / 2]);
  }

  private BatchSampler sampler(int batch) {
    return new BatchSampler(model, terms, correlated, copula, seed, batch);
  }

  private void extendTo(long total) {
    // A short run can stray past the pilot's cuts, and costs little to keep whole.
    Batch.Cuts used = total < batchSize ? Batch.Cuts.keepingAll(cuts.centre()) : cuts;
    batches.addAll(
        IntStream.range(batches.size(), (int) ((total + batchSize - 1) / batchSize))
            .parallel()
            .mapToObj(
                i ->
                    new Batch(
                        sampler(i), (int) Math.min(batchSize, total - (long) i * batchSize), used))
            .toList());
    trials = total;
    Require.that(
        Double.isFinite(standard()),
        "model",
        "has no finite value in some Monte Carlo trials: an input's distribution reaches outside the model's domain (such as below zero under sqrt or ln), so give it a bounded one");
  }

  private MonteCarlo result() {
    int outside = outside(trials);
    List<double[]> tails =
        Stream.<Function<Batch, double[]>>of(batch -> batch.lowTail, batch -> batch.highTail)
            .parallel()
            .map(side -> Batch.sortedTogether(batches.stream().map(side).toList()))
            .toList();
    double[] low = padded(tails.get(0), outside, cuts.low());
    double[] high = padded(tails.get(1), outside, -cuts.high());
    // JCGM 101, 7.7: the interval from the r-th value holds the same count for every r.
    int shortest = 0;
    for (int r = 1; r < outside; r++) {
      if (high[outside - 1 - r] + low[r] > high[outside - 1 - shortest] + low[shortest]) {
        shortest = r;
      }
    }
    int middle = (outside - 1) / 2;
    double noise = endNoise();
    return new MonteCarlo(
        trials,
        seed,
        cuts.centre() + total(batch -> batch.sum) / trials,
        standard(),
        probability,
        new Interval(low[middle], -high[outside - 1 - middle]),
        new Interval(low[shortest], -high[outside - 1 - shortest]),
        noise,
        Math.max(noise, momentNoise()) <= tolerance(standard(), digits));
  }

  private int outside(long count) {
    return (int) (count - Math.max(1, Math.round(probability * count)));
  }

  /** A tail is short only where many values equal the cut, and those were not kept. */
  private static double[] padded(double[] tail, int length, double cut) {
    if (tail.length >= length) {
      return tail;
    }
    double[] longer = Arrays.copyOf(tail, length);
    Arrays.fill(longer, tail.length, length, cut);
    return longer;
  }

  private double standard() {
    return deviation(total(batch -> batch.sum), total(batch -> batch.sumOfSquares), trials);
  }

  private static double deviation(double sum, double sumOfSquares, long count) {
    return Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / (count - 1));
  }

  private double total(ToDoubleFunction<Batch> part) {
    return batches.stream().mapToDouble(part).sum();
  }

  private double endNoise() {
    int rank = (outside(batchSize) - 1) / 2;
    KthSelector selector = new KthSelector();
    return Math.max(
        noise(batch -> selector.select(padded(batch.lowTail, rank + 1, cuts.low()), null, rank)),
        noise(
            batch -> selector.select(padded(batch.highTail, rank + 1, -cuts.high()), null, rank)));
  }

  private double momentNoise() {
    return Math.max(
        noise(batch -> batch.sum / batch.trials),
        noise(batch -> deviation(batch.sum, batch.sumOfSquares, batch.trials)));
  }

  /** Twice the standard deviation of a statistic's mean over the whole batches. */
  private double noise(ToDoubleFunction<Batch> statistic) {
    double[] values =
        batches.parallelStream()
            .filter(batch -> batch.trials == batchSize)
            .mapToDouble(statistic)
            .toArray();
    return values.length < 2
        ? Double.NaN
        : 2 * Math.sqrt(Math.max(0, StatUtils.variance(values)) / values.length);
  }

  private static double sq(double x) {
    return x * x;
  }
}
