package thermotwin.scenarios.validation;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.uncertainty.Uncertainty;
import thermotwin.scenarios.validation.internal.trial.Measurands;
import thermotwin.scenarios.validation.internal.trial.Trial;

/** Collects one quantity's trials in fixed memory. */
final class QuantityTally {
  private static final double WANTED_COVERAGE = 0.95;
  private static final int PLOTTED = 5000;

  final SourceStudy study = new SourceStudy();

  private final Measurands.Measurand measurand;
  private final SummaryStatistics errors = new SummaryStatistics();
  private final Magnitudes sizes = new Magnitudes();
  private final Magnitudes ratios = new Magnitudes();
  private final Series.Builder plotted = new Series.Builder();
  private final Series.Builder plottedRatios = new Series.Builder();
  private int trials;
  private int covered;
  private int zoneTrials;
  private int zoneCovered;
  private double expandedSum;
  private double nominal = Double.NaN;

  QuantityTally(Measurands.Measurand measurand) {
    this.measurand = measurand;
  }

  void add(Trial.Statement statement) {
    trials++;
    Uncertainty budget = statement.budget();
    if (!statement.given() || budget == null) {
      return;
    }
    double size = Math.abs(statement.error());
    nominal = budget.coverage().probability();
    errors.addValue(statement.error());
    sizes.add(size);
    double ratio = size == 0 ? 0 : size / statement.expanded();
    ratios.add(ratio);
    expandedSum += statement.expanded();
    covered += size <= statement.expanded() ? 1 : 0;
    if (!Double.isNaN(statement.zoneTruth())) {
      zoneTrials++;
      zoneCovered +=
          Math.abs(statement.reported() - statement.zoneTruth()) <= statement.expanded() ? 1 : 0;
    }
    if (plotted.size() < PLOTTED) {
      plotted.add(statement.error());
      plottedRatios.add(ratio);
    }
  }

  QuantityResult result() {
    int results = (int) errors.getN();
    Proportion coverage = new Proportion(covered, results);
    Conclusion conclusion = Conclusion.of(coverage, nominal, trials);
    double factor = ratios.quantile(WANTED_COVERAGE);
    double error95 = sizes.quantile(WANTED_COVERAGE);
    return new QuantityResult(
        measurand.name(),
        measurand.truth(),
        conclusion,
        results,
        trials - results,
        nominal,
        coverage.rate(),
        coverage.low(),
        coverage.high(),
        (double) zoneCovered / zoneTrials,
        errors.getMean(),
        errors.getStandardDeviation(),
        expandedSum / results,
        factor,
        Double.isFinite(factor) ? factor * expandedSum / results : error95,
        error95,
        study.sources(conclusion == Conclusion.UNDERSTATED),
        study.residual(),
        plotted.build(),
        plottedRatios.build());
  }
}
