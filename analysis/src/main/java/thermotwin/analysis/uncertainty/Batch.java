package thermotwin.analysis.uncertainty;

import java.util.Arrays;
import java.util.List;

/**
 * What is kept of a batch of trials: two sums and the two tails. Coverage intervals end in the
 * tails, so the other nine tenths of the values need neither memory nor sorting.
 */
final class Batch {
  /** Values are summed as differences from the centre, and kept if they are not inside the cuts. */
  record Cuts(double low, double centre, double high) {
    static Cuts keepingAll(double centre) {
      return new Cuts(Double.POSITIVE_INFINITY, centre, Double.NEGATIVE_INFINITY);
    }
  }

  final int trials;
  double sum;
  double sumOfSquares;
  double[] lowTail;

  /** Negated, so that both tails run from the outside inward when sorted. */
  double[] highTail;

  Batch(BatchSampler sampler, int trials, Cuts cuts) {
    this.trials = trials;
    lowTail = new double[trials / 12 + BatchSampler.COLUMN_LENGTH];
    highTail = new double[lowTail.length];
    int lows = 0;
    int highs = 0;
    for (int done = 0; done < trials; done += BatchSampler.COLUMN_LENGTH) {
      int count = Math.min(BatchSampler.COLUMN_LENGTH, trials - done);
      double[] values = sampler.next();
      lowTail = withRoom(lowTail, lows + count);
      highTail = withRoom(highTail, highs + count);
      lows = keep(values, count, 1, cuts.low(), lowTail, lows);
      highs = keep(values, count, -1, -cuts.high(), highTail, highs);
      add(values, count, cuts.centre());
    }
    lowTail = Arrays.copyOf(lowTail, lows);
    highTail = Arrays.copyOf(highTail, highs);
  }

  /** Deals the values into bins first, which leaves the comparison sort only short runs. */
  static double[] sortedTogether(List<double[]> tails) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int size = 0;
    for (double[] tail : tails) {
      size += tail.length;
      for (double value : tail) {
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    int lastBin = size / 8;
    double perUnit = lastBin / (most - least);
    int[] next = new int[lastBin + 2];
    for (double[] tail : tails) {
      for (double value : tail) {
        next[Math.min(lastBin, (int) ((value - least) * perUnit)) + 1]++;
      }
    }
    for (int bin = 1; bin < next.length; bin++) {
      next[bin] += next[bin - 1];
    }
    double[] sorted = new double[size];
    for (double[] tail : tails) {
      for (double value : tail) {
        sorted[next[Math.min(lastBin, (int) ((value - least) * perUnit))]++] = value;
      }
    }
    for (int bin = 0; bin <= lastBin; bin++) {
      Arrays.sort(sorted, bin == 0 ? 0 : next[bin - 1], next[bin]);
    }
    return sorted;
  }

  private void add(double[] values, int count, double centre) {
    double first = 0;
    double second = 0;
    for (int i = 0; i < count; i++) {
      double difference = values[i] - centre;
      first += difference;
      second += difference * difference;
    }
    sum += first;
    sumOfSquares += second;
  }

  /** Keeps what lies strictly beyond the cut: a model that is clipped there would fill memory. */
  private static int keep(
      double[] values, int count, double sign, double cut, double[] tail, int size) {
    for (int i = 0; i < count; i++) {
      double value = sign * values[i];
      tail[size] = value;
      // The sign bit stands in for a branch that the processor could not predict.
      size += (int) (Double.doubleToRawLongBits(value - cut) >>> 63);
    }
    return size;
  }

  private static double[] withRoom(double[] tail, int size) {
    return size <= tail.length ? tail : Arrays.copyOf(tail, 2 * size);
  }
}
