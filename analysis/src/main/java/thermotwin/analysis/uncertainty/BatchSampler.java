package thermotwin.analysis.uncertainty;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws the trials of one batch. Its numbers depend on the seed and the batch's number alone. */
final class BatchSampler {
  /** Trials drawn at a time: few enough for a budget's columns to stay in the processor's cache. */
  static final int COLUMN_LENGTH = 500;

  private final List<Term> terms;
  private final int[] correlated;
  private final Copula copula;
  private final Model.Columns model;
  private final UniformRandomProvider random;
  private final ContinuousSampler normal;
  private final double[][] inputs;
  private final double[][] deviates;

  BatchSampler(
      Model model, List<Term> terms, int[] correlated, Copula copula, long seed, int batch) {
    SplitMix64 seeds = new SplitMix64(new SplitMix64(seed).nextLong() + batch);
    this.terms = terms;
    this.correlated = correlated;
    this.copula = copula;
    this.model = model.new Columns(COLUMN_LENGTH);
    this.random =
        new XoShiRo256PlusPlus(
            seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    this.normal = ZigguratSampler.NormalizedGaussian.of(random);
    this.inputs = new double[terms.size()][COLUMN_LENGTH];
    this.deviates = new double[correlated.length][COLUMN_LENGTH];
  }

  /** The model's values in the next trials, valid until the next call. */
  double[] next() {
    for (double[] column : deviates) {
      fill(column, 0, 1, normal);
    }
    for (int i = 0; i < inputs.length; i++) {
      int index = Arrays.binarySearch(correlated, i);
      if (index >= 0) {
        copula.fill(index, deviates, inputs[i]);
      } else {
        draw(terms.get(i), inputs[i]);
      }
    }
    return model.evaluate(inputs);
  }

  private void draw(Term term, double[] column) {
    double value = term.value();
    double size = term.size();
    switch (term.distribution()) {
      case NORMAL -> fillNormal(column, value, size);
      case T -> fill(column, value, size, TSampler.of(random, Math.min(term.dof(), 1e15)));
      case RECTANGULAR -> fillRectangular(column, value, size);
      case TRIANGULAR -> fillTrapezoidal(column, value, size, 0);
      case TRAPEZOIDAL -> fillTrapezoidal(column, value, size, term.beta());
      case ARCSINE -> fillArcsine(column, value, size);
    }
  }

  private static void fill(double[] column, double value, double scale, ContinuousSampler source) {
    for (int i = 0; i < column.length; i++) {
      column[i] = value + scale * source.sample();
    }
  }

  // The commonest shape has a loop of its own, in which the JIT sees one sampler and inlines it.
  private void fillNormal(double[] column, double value, double standard) {
    for (int i = 0; i < column.length; i++) {
      column[i] = value + standard * normal.sample();
    }
  }

  private void fillRectangular(double[] column, double value, double halfWidth) {
    for (int i = 0; i < column.length; i++) {
      column[i] = value + halfWidth * signedUnit();
    }
  }

  /** The sum of two rectangles (JCGM 101, 6.4.4.4). */
  private void fillTrapezoidal(double[] column, double value, double halfWidth, double beta) {
    double wide = halfWidth * (1 + beta) / 2;
    double narrow = halfWidth * (1 - beta) / 2;
    for (int i = 0; i < column.length; i++) {
      column[i] = value + wide * signedUnit() + narrow * signedUnit();
    }
  }

  private void fillArcsine(double[] column, double value, double halfWidth) {
    for (int i = 0; i < column.length; i++) {
      column[i] = value + halfWidth * Math.sin(Math.PI / 2 * signedUnit());
    }
  }

  /** Uniform from −1 to 1. */
  private double signedUnit() {
    return (random.nextLong() >> 10) * 0x1p-53;
  }
}
