package thermotwin.scenarios.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a twin must match in a survey. A survey is about the steady field, so each sensor's settled
 * mean weighs most. The course in time weighs less the further it is from settled, and less again
 * if the equipment cycles: a twin can match the size and pace of a cycle, but not its phase.
 */
final class Misfit {
  private static final int SCANS_COMPARED = 120;
  private static final double READING_K = 0.3;
  private static final double MEAN_K = 0.02;

  /** Of the distance still to go. */
  private static final double TRANSIENT_SHARE = 0.03;

  private final LoggedCourse course;
  private final List<double[]> measured;

  Misfit(LoggedCourse course, List<double[]> measured) {
    this.course = course;
    this.measured = measured;
  }

  /** Weighted, so that one is about as large as may be expected of a good model. */
  double[] residuals(List<double[]> model) {
    DoubleStream.Builder residuals = DoubleStream.builder();
    for (int c = 0; c < measured.size(); c++) {
      for (LoggedCourse.Stage stage : course.stages) {
        for (int scan = stage.from();
            scan < stage.to();
            scan += 1 + course.scans() / SCANS_COMPARED) {
          if (!Double.isNaN(measured.get(c)[scan])) {
            double allowedK =
                READING_K
                    + TRANSIENT_SHARE * Math.abs(course.level[scan] - stage.plateauCelsius())
                    + 3 * stage.rippleK();
            residuals.add((model.get(c)[scan] - measured.get(c)[scan]) / allowedK);
          }
        }
      }
    }
    for (LoggedCourse.Stage stage : course.stages) {
      if (stage.settled() < stage.to()) {
        double[] errors = settledErrors(stage, model);
        double common = DoubleStream.of(errors).average().orElse(0);
        residuals.add(common / (MEAN_K + 0.1 * stage.rippleK()) * Math.sqrt(errors.length));
        for (int c = 0; c < errors.length; c++) {
          residuals.add((errors[c] - common) / (MEAN_K + 0.03 * stage.rippleK()));
          double allowedK = 5 * MEAN_K + 0.2 * stage.rippleK();
          residuals.add(
              (LoggedCourse.ripple(model.get(c), stage.settled(), stage.to())
                      - LoggedCourse.ripple(measured.get(c), stage.settled(), stage.to()))
                  / allowedK);
          residuals.add((pace(model.get(c), stage) - pace(measured.get(c), stage)) / allowedK);
        }
      }
    }
    return residuals.build().toArray();
  }

  /** Each sensor's mean error, under a Hann window so that a part of a cycle hardly counts. */
  double[] settledErrors(LoggedCourse.Stage stage, List<double[]> model) {
    double[] errors = new double[measured.size()];
    for (int c = 0; c < errors.length; c++) {
      double weights = 0;
      for (int scan = stage.settled(); scan < stage.to(); scan++) {
        if (!Double.isNaN(measured.get(c)[scan])) {
          double weight =
              Math.pow(
                  Math.sin(
                      Math.PI * (scan - stage.settled() + 0.5) / (stage.to() - stage.settled())),
                  2);
          errors[c] += weight * (model.get(c)[scan] - measured.get(c)[scan]);
          weights += weight;
        }
      }
      errors[c] = weights > 0 ? errors[c] / weights : 0;
    }
    return errors;
  }

  /** The mean change from scan to scan, which with the ripple gives a cycle's period. */
  private static double pace(double[] values, LoggedCourse.Stage stage) {
    return IntStream.range(stage.settled() + 1, stage.to())
        .mapToDouble(scan -> Math.abs(values[scan] - values[scan - 1]))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
