package thermotwin.analysis.plateau;

import java.util.Comparator;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import thermotwin.analysis.recording.Series;

/** Builds traces from formulas, so that their inflections and levels are known exactly. */
final class Traces {
  /** A melt about zero over u from 0 to 1, with a rise of about 1 over its central half. */
  enum Shape {
    CUBIC(u -> 1.6 * (u - 0.5) + 6.4 * Math.pow(u - 0.5, 3)),
    LATE_CUBIC(u -> 1.5 * (u - 0.6) + 6 * Math.pow(u - 0.6, 3)),
    TANGENT(u -> 0.55 * Math.tan(2.9 * (u - 0.5))),
    SINH(u -> 0.14 * Math.sinh(8 * (u - 0.45))),
    QUINTIC(u -> 1.7 * (u - 0.5) + 3 * Math.pow(u - 0.5, 3) + 90 * Math.pow(u - 0.5, 5)),
    /** A quick start and a rounded run-off. */
    LOPSIDED(u -> 1.5 * u - 6 * Math.exp(-u / 0.07) + 8 * Math.exp((u - 1) / 0.1)),
    /** Impurities by the 1/F law, then a run-off. */
    IMPURE(u -> -0.3 / (u + 0.04) + 0.2 / (1.03 - u)),
    PURE(u -> 0);

    @SuppressWarnings("ImmutableEnumChecker")
    final DoubleUnaryOperator curve;

    Shape(DoubleUnaryOperator curve) {
      this.curve = curve;
    }

    double slopeAt(double u) {
      return (curve.applyAsDouble(u + 1e-4) - curve.applyAsDouble(u - 1e-4)) / 2e-4;
    }

    double atInflection() {
      return curve.applyAsDouble(
          IntStream.range(1000, 9000)
              .mapToObj(i -> i / 1e4)
              .min(Comparator.comparingDouble(this::slopeAt))
              .orElseThrow());
    }
  }

  private final double stepS;
  private final Series.Builder clean = new Series.Builder();
  private double last;

  Traces(double stepS, double start) {
    this.stepS = stepS;
    this.last = start;
  }

  /** Appends a curve of u from 0 to 1. */
  Traces then(double seconds, DoubleUnaryOperator curve) {
    int count = Math.max(1, (int) Math.round(seconds / stepS));
    for (int i = 1; i <= count; i++) {
      last = curve.applyAsDouble((double) i / count);
      clean.add(last);
    }
    return this;
  }

  Traces hold(double seconds) {
    return ramp(seconds, last);
  }

  Traces ramp(double seconds, double to) {
    double from = last;
    return then(seconds, u -> from + (to - from) * u);
  }

  /** An S-shaped step, as through two thermal lags. */
  Traces ease(double seconds, double to) {
    double from = last;
    return then(seconds, u -> from + (to - from) * u * u * (3 - 2 * u));
  }

  Traces settle(double seconds, double to, double timeConstantS) {
    double from = last;
    return then(seconds, u -> to + (from - to) * Math.exp(-u * seconds / timeConstantS));
  }

  /** A ramp to a melt whose inflection is at a level. */
  Traces melt(double rampS, double seconds, Shape shape, double level, double rise) {
    double offset = level - rise * shape.atInflection();
    DoubleUnaryOperator curve = u -> offset + rise * shape.curve.applyAsDouble(u);
    return ramp(rampS, curve.applyAsDouble(0)).then(seconds, curve);
  }

  /** Undercool, recalescence within seconds, and a plateau that droops from its level. */
  Traces freeze(double seconds, double level, double undercool, double droop) {
    return ramp(seconds / 2, level - undercool)
        .settle(20, level, 2)
        .then(seconds, u -> level - droop * (u * u + 4 * Math.pow(u, 12)));
  }

  Series times() {
    return Series.of(IntStream.range(0, clean.size()).mapToDouble(i -> i * stepS).toArray());
  }

  Series values(double noise, long seed) {
    Random random = new Random(seed);
    return clean.build().map(value -> value + noise * random.nextGaussian());
  }

  Plateaus find(double noise, long seed) {
    return Plateaus.find(times(), values(noise, seed), level -> false);
  }
}
