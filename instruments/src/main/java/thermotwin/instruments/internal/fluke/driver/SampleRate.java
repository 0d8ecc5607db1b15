package thermotwin.instruments.internal.fluke.driver;

/** A Fluke's sample rates, which apply to the whole unit, and how long they make a sweep. */
public enum SampleRate {
  FAST(1, 0.1),
  MED(2, 1),
  SLOW(10, 4);

  /** The share of the interval that an estimated sweep may fill. */
  static final double FULLEST = 0.9;

  private static final double SWITCHING_S = 0.02;

  /** Mains cycles a reading (2638A Users Manual, page 1-20). */
  private final int cycles;

  /** What a channel is said to take on a 1586A; no source confirms it. */
  private final double superDaqS;

  SampleRate(int cycles, double superDaqS) {
    this.cycles = cycles;
    this.superDaqS = superDaqS;
  }

  static SampleRate of(double cycles) {
    return cycles >= SLOW.cycles ? SLOW : cycles >= MED.cycles ? MED : FAST;
  }

  /** The PRT accuracy is specified at the slow rate, so that is taken wherever it fits. */
  public static SampleRate usual(
      boolean withPrts, int channels, double intervalS, boolean superDaq) {
    return withPrts && SLOW.likelySweepS(channels, superDaq) <= FULLEST * intervalS ? SLOW : FAST;
  }

  public int cycles() {
    return cycles;
  }

  /** The integration alone, at 60 Hz. */
  double shortestSweepS(int channels) {
    return channels * cycles / 60.0;
  }

  double likelySweepS(int channels, boolean superDaq) {
    return channels * (superDaq ? superDaqS : SWITCHING_S + cycles / 50.0);
  }
}
