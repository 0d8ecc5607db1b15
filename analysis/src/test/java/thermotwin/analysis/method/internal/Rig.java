package thermotwin.analysis.method.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

/**
 * Nine sensors with their own lags, offsets and noise, in equipment that cycles. All sizes are for
 * a tolerance of ±5 K.
 *
 * @param swing the amplitude (K) of the control cycle
 */
record Rig(long seed, double intervalS, double digit, double noise, double swing, double cycleMin) {
  static final Rig QUIET = new Rig(1, 60, 0.1, 0.05, 0, 8);

  static Rig random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Rig(
        random.nextLong(),
        List.of(10, 30, 60, 60, 120).get(random.nextInt(5)),
        List.of(0.01, 0.1, 0.1, 1.0).get(random.nextInt(4)),
        random.nextDouble(0.03, 0.2),
        random.nextBoolean() ? 0 : random.nextDouble(0.2, 1.5),
        random.nextDouble(4.5, 20));
  }

  /** Straight lines through (minute, °C) pairs. */
  static DoubleUnaryOperator through(double... corners) {
    MadeUp.Trace lines = MadeUp.through(corners);
    return minute -> lines.at(0, minute);
  }

  Recording log(double minutes, double... corners) {
    return log(minutes, through(corners));
  }

  /** A longer log of the same air starts with the same readings. */
  Recording log(double minutes, DoubleUnaryOperator air) {
    int scans = (int) (minutes * 60 / intervalS) + 1;
    double phase = new SplittableRandom(seed).nextDouble();
    DoubleUnaryOperator cycling =
        minute ->
            air.applyAsDouble(minute) + swing * Math.sin(2 * Math.PI * (phase + minute / cycleMin));
    return new Recording(
        Series.of(IntStream.range(0, scans).mapToDouble(scan -> scan * intervalS).toArray()),
        IntStream.range(0, 9)
            .mapToObj(i -> new Channel("T" + i, Unit.CELSIUS, readings(i, scans, cycling)))
            .toList());
  }

  private Series readings(int sensor, int scans, DoubleUnaryOperator air) {
    SplittableRandom random = new SplittableRandom(seed + 1 + sensor).split();
    double follows = 1 - Math.exp(-10 / random.nextDouble(15, 90));
    double offset = random.nextDouble(-1.2, 1.2);
    double tip = air.applyAsDouble(0);
    Series.Builder readings = new Series.Builder();
    for (int scan = 0; scan < scans; scan++) {
      readings.add(digit * Math.rint((tip + offset + noise * random.nextGaussian()) / digit));
      for (double stepS = 10; stepS <= intervalS; stepS += 10) {
        tip += follows * (air.applyAsDouble((scan * intervalS + stepS) / 60) - tip);
      }
    }
    return readings.build();
  }

  /** With one sensor's readings changed as a function of the minute and the reading. */
  static Recording altered(Recording log, int sensor, DoubleBinaryOperator change) {
    return log.withChannels(
        log.channels().stream()
            .map(
                channel ->
                    !channel.name().equals("T" + sensor)
                        ? channel
                        : channel.withValues(
                            Series.derived(
                                log.scans(),
                                scan ->
                                    change.applyAsDouble(
                                        log.timesS().get(scan) / 60, channel.values().get(scan)))))
            .toList());
  }
}
