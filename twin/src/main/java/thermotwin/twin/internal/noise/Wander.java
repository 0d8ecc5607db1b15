package thermotwin.twin.internal.noise;

/**
 * A smooth random function of time with mean 0 and variance 1. It blends independent values one
 * correlation time apart, so it is the same function whatever the solver's step.
 */
public final class Wander {
  private final Noise noise;
  private final double correlationS;
  private final double phase;
  private long knot = Long.MIN_VALUE;
  private double before;
  private double after;

  public Wander(Noise noise, double correlationS) {
    this.noise = noise;
    this.correlationS = correlationS;
    this.phase = noise.uniform(-1);
  }

  public double at(double timeS) {
    double position = timeS / correlationS + phase;
    long index = (long) position;
    if (index != knot) {
      before = index == knot + 1 ? after : noise.normal(index);
      after = noise.normal(index + 1);
      knot = index;
    }
    double f = position - index;
    double w = f * f * (3 - 2 * f);
    return ((1 - w) * before + w * after) / Math.sqrt((1 - w) * (1 - w) + w * w);
  }
}
