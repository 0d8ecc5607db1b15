package thermotwin.analysis.method.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Mapping studies of a cold room from 2 to 8 °C, or of a warehouse from 15 to 25 °C. */
final class Stores {
  private static final double HOUR_S = 3600;

  static final List<Family> ALL =
      List.of(
          good("store-steady", c -> room(c, 26)),
          good(
              "store-pull-down",
              c -> {
                room(c, 32);
                double constantS = c.between(600, 1800);
                all(c, 0, t -> 17 * Math.exp(-t / constantS));
              }),
          good(
              "store-defrosts-within-range",
              c -> {
                room(c, 30);
                all(c, 0, t -> t % (6 * HOUR_S) > 5.6 * HOUR_S ? 0.8 : 0);
              }),
          good(
              "store-declared-door",
              c -> {
                room(c, 30);
                door(c, 15, true);
              }),
          good(
              "store-half-degree-steps",
              c -> {
                room(c, 30);
                c.resolution = 0.5;
              }),
          good("store-warehouse", c -> record(c, 20, 5, 7.3 * 24, 24 * HOUR_S, c.oneOf(600, 900))),
          bad(
              "store-undeclared-door",
              c -> {
                room(c, 30);
                door(c, 15, false);
              }),
          bad(
              "store-slow-recovery",
              c -> {
                room(c, 30);
                door(c, c.between(60, 180), true);
              }),
          bad(
              "store-warms-at-the-end",
              c -> {
                room(c, 30);
                all(c, 27 * HOUR_S, t -> 15 * -Math.expm1(-t / 9000));
              }),
          bad(
              "store-settles-warm",
              c -> {
                room(c, 34);
                all(c, 27 * HOUR_S, t -> 5 * -Math.expm1(-t / 900));
              }),
          bad(
              "store-starts-frozen",
              c -> {
                room(c, 32);
                all(c, 0, t -> -8 * Math.exp(-t / 3000));
              }),
          bad(
              "store-warm-for-hours-first",
              c -> {
                room(c, 36);
                all(c, 0, t -> t < 8 * HOUR_S ? 5 : 0);
              }),
          bad(
              "store-cold-after-a-door",
              c -> {
                room(c, 30);
                double atS = door(c, 15, true);
                c.fill(any(c), atS + 1200, atS + 1500, 0.5);
              }),
          bad(
              "store-one-reading-out",
              c -> {
                room(c, 30);
                any(c)[c.scanAt(c.between(2, 29) * HOUR_S)] = c.oneOf(1.2, 8.8);
              }),
          bad(
              "store-hot-spot",
              c -> {
                room(c, 30);
                c.add(any(c), 0, t -> 4.2);
              }),
          bad("store-too-short", c -> room(c, c.between(8, 21))),
          bad(
              "store-gap",
              c -> {
                room(c, 30);
                c.drop(14 * HOUR_S, c.between(14.7, 18) * HOUR_S);
              }),
          bad(
              "store-logger-sticks",
              c -> {
                room(c, 30);
                c.freeze(any(c), c.between(2, 16) * HOUR_S, 40 * HOUR_S);
              }),
          bad(
              "store-logger-sticks-for-a-time",
              c -> {
                room(c, 30);
                c.freeze(any(c), 8 * HOUR_S, c.between(14, 22) * HOUR_S);
              }),
          bad(
              "store-all-freeze",
              c -> {
                room(c, 30);
                c.temperatures.values().forEach(one -> c.freeze(one, 12 * HOUR_S, 40 * HOUR_S));
              }),
          bad(
              "store-all-columns-copied",
              c -> {
                room(c, 30);
                IntStream.range(1, 9).forEach(i -> c.copy(0, i));
              }),
          bad(
              "store-battery-dies",
              c -> {
                room(c, 30);
                c.fill(any(c), c.between(4, 20) * HOUR_S, 40 * HOUR_S, Double.NaN);
              }),
          bad(
              "store-logger-starts-late",
              c -> {
                room(c, 28);
                c.fill(any(c), 0, c.between(8, 20) * HOUR_S, Double.NaN);
              }));

  private Stores() {}

  private static void room(MadeLog log, double hours) {
    record(log, 5, 3, hours, log.between(1300, 3500), log.oneOf(60, 120, 300));
  }

  /** Within 65 % of the tolerance. */
  private static void record(
      MadeLog log,
      double setpointC,
      double toleranceK,
      double hours,
      double periodS,
      double intervalS) {
    log.timesS =
        IntStream.rangeClosed(0, (int) (hours * HOUR_S / intervalS))
            .mapToDouble(i -> i * intervalS)
            .toArray();
    for (int i = 1; i <= 9; i++) {
      double mean = setpointC + toleranceK * log.between(-0.3, 0.3);
      double swing = toleranceK * log.between(0.12, 0.3);
      double delayS = log.between(0, 200);
      log.temperatures.put(
          "T" + i,
          Arrays.stream(log.timesS)
              .map(
                  t ->
                      mean
                          + swing * Math.sin(2 * Math.PI * (t - delayS) / periodS)
                          + 0.03 * log.random.nextGaussian())
              .toArray());
    }
    log.plan
        .append("setpoints: [")
        .append(log.shown(setpointC))
        .append("]\ntolerance: ")
        .append(log.shownDifference(toleranceK))
        .append('\n');
  }

  private static double[] any(MadeLog log) {
    return log.sensor(log.random.nextInt(9));
  }

  private static void all(MadeLog log, double fromS, DoubleUnaryOperator kelvins) {
    log.temperatures.values().forEach(one -> log.add(one, fromS, kelvins));
  }

  /** Three minutes open, and warm for longer; it gives the time of the opening. */
  private static double door(MadeLog log, double warmMin, boolean declared) {
    double atS = Math.rint(log.between(5, 20)) * HOUR_S;
    all(log, atS + 60, t -> t < warmMin * 60 ? 6 : 0);
    if (declared) {
      log.plan
          .append("mapping: {door_openings: [{from_s: ")
          .append(atS)
          .append(", to_s: ")
          .append(atS + 180)
          .append("}]}\n");
    }
    return atS;
  }

  private static Family good(String name, Consumer<MadeLog> maker) {
    return new Family(name, true, List.of("mapping"), (log, method) -> maker.accept(log));
  }

  private static Family bad(String name, Consumer<MadeLog> maker) {
    return new Family(name, false, List.of("mapping"), (log, method) -> maker.accept(log));
  }
}
