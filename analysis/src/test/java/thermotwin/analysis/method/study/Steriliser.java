package thermotwin.analysis.method.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A porous-load steriliser: pulses of steam and vacuum, a plateau, the exhaust and drying. */
final class Steriliser {
  private static final int SENSORS = 6;

  final MadeLog log;
  final double setpointC;
  final double leastS;
  final double intervalS;

  /** The last plateau. */
  double fromS;

  double toS;

  /** For each second. */
  private final List<Double> steamC = new ArrayList<>(List.of(40.0));

  Steriliser(MadeLog log) {
    this.log = log;
    setpointC = log.oneOf(121, 126, 134);
    leastS = setpointC == 121 ? 900 : setpointC == 126 ? 600 : 180;
    intervalS = log.oneOf(1, 2, 2, 5);
    log.resolution = log.oneOf(0.01, 0.1);
  }

  double nowS() {
    return steamC.size() - 1;
  }

  Steriliser to(double celsius, double seconds) {
    double from = steamC.get(steamC.size() - 1);
    int steps = (int) seconds;
    IntStream.rangeClosed(1, steps).forEach(t -> steamC.add(from + (celsius - from) * t / steps));
    return this;
  }

  Steriliser pulses() {
    for (int i = log.random.nextInt(2, 5); i > 0; i--) {
      to(log.between(92, 106), log.between(30, 70)).to(log.between(55, 75), log.between(50, 100));
    }
    return this;
  }

  /** Comes up and holds for a share of the least time. */
  Steriliser plateau(double share) {
    double level = setpointC + log.between(1.1, 1.8);
    pulses().to(level, log.between(100, 220));
    fromS = nowS();
    to(level, leastS * share);
    toS = nowS();
    return this;
  }

  Steriliser exhaust() {
    return to(100, log.between(30, 90))
        .to(55, log.between(80, 200))
        .to(log.between(45, 65), log.between(200, 700));
  }

  Steriliser cycle() {
    return plateau(log.between(1.15, 1.6)).exhaust();
  }

  /** Comes up to a little short of the band, and is let down. */
  Steriliser aborted() {
    double top = setpointC - log.between(2, 7);
    return pulses().to(top, log.between(100, 200)).to(top, log.between(20, 200)).exhaust();
  }

  Steriliser record() {
    log.timesS =
        IntStream.rangeClosed(0, (int) (nowS() / intervalS))
            .mapToDouble(i -> i * intervalS)
            .toArray();
    double ripple = log.between(0.05, 0.25);
    double periodS = log.between(23, 57);
    DoubleUnaryOperator steam =
        t -> steamC.get((int) Math.max(0, t)) + ripple * Math.sin(2 * Math.PI * t / periodS);
    for (int i = 0; i < SENSORS; i++) {
      double delayS = i == 0 ? 0 : log.between(0, 2);
      double offset = log.between(-0.25, 0.25);
      log.temperatures.put(
          i == 0 ? "Drain" : "Load " + i,
          Arrays.stream(log.timesS)
              .map(t -> steam.applyAsDouble(t - delayS) + offset + 0.02 * log.random.nextGaussian())
              .toArray());
    }
    // Antoine's equation for water from 99 to 374 °C, in mmHg.
    log.others.put(
        "Pressure (bar)",
        Arrays.stream(log.timesS)
            .map(
                t -> Math.pow(10, 8.14019 - 1810.94 / (244.485 + steam.applyAsDouble(t))) / 750.062)
            .toArray());
    log.plan
        .append("setpoints: [")
        .append(log.shown(setpointC))
        .append("]\nreference_channel: Drain\nsteam: {chamber_litres: 300}\n");
    return this;
  }

  double[] load() {
    return log.sensor(log.random.nextInt(1, SENSORS));
  }

  double[] pressure() {
    return log.others.get("Pressure (bar)");
  }

  double midS() {
    return fromS + (toS - fromS) * log.between(0.3, 0.7);
  }
}
