package thermotwin.analysis.method.study;

import java.util.List;
import java.util.function.Consumer;

/** System accuracy tests of class 2, whose limit is 1.7 K or 0.3 % of the reading. */
final class AccuracyTests {
  static final List<Family> ALL =
      List.of(
          good("sat-agrees", c -> record(c.reach(c.hot()).hold(), c.log.between(-0.5, 0.5))),
          good("sat-near-the-limit", c -> record(c.reach(c.hot()).hold(), c.log.sign() * 0.75)),
          good("sat-then-off", c -> record(c.reach(c.hot()).hold().coast(), 0.3)),
          good(
              "sat-probe-withdrawn",
              c -> {
                record(c.reach(c.hot()).hold().stay(10), 0.3);
                c.withdraw(c.log.sensor(0), c.holdToS);
              }),
          good(
              "sat-two-points",
              c -> record(c.reach(c.hot()).hold().reach(c.air() + 150).hold(), -0.3)),
          bad(
              "sat-beyond-the-limit",
              c -> record(c.reach(c.hot()).hold(), c.log.sign() * c.log.between(1.3, 4))),
          bad(
              "sat-beyond-then-off",
              c -> record(c.reach(c.hot()).hold().coast(), c.log.sign() * c.log.between(1.3, 4))),
          bad(
              "sat-second-point-beyond",
              c -> {
                c.reach(c.hot()).hold();
                double leftS = c.nowS();
                record(c.reach(c.air() + 150).hold(), 0);
                c.log.add(c.log.sensor(1), leftS + 300, t -> 2 * limitK(c.air()));
              }),
          bad(
              "sat-still-heating",
              c -> {
                double at = c.hot();
                c.setpointsC.add(at);
                record(c.ramp(at - 10, 10).slope(0.5 / 60, 20), 0.2);
              }),
          bad(
              "sat-probe-still-arriving",
              c -> {
                record(c.reach(c.hot()).hold(), 0);
                c.log.add(c.log.sensor(0), 0, t -> -Math.min(300, Math.exp((c.nowS() - t) / 200)));
              }),
          bad(
              "sat-process-copied",
              c -> {
                record(c.reach(c.hot()).hold(), 2);
                c.log.copy(0, 1);
              }),
          bad(
              "sat-process-frozen",
              c -> {
                c.cyclingK = 0.6;
                c.periodS = 150;
                record(c.reach(c.hot()).hold().coast(), 0);
                c.log.freeze(c.log.sensor(1), c.holdFromS, c.nowS());
              }),
          bad(
              "sat-process-silent",
              c -> {
                record(c.reach(c.hot()).hold(), 0);
                c.log.fill(c.log.sensor(1), c.holdFromS - 1500, c.nowS(), Double.NaN);
              }),
          bad(
              "sat-process-steps-away",
              c -> {
                record(c.reach(c.hot()).hold().stay(30), 0);
                c.log.add(c.log.sensor(1), c.holdToS, t -> c.log.between(30, 30.1));
              }));

  private AccuracyTests() {}

  private static double limitK(double celsius) {
    return Math.max(1.7, 0.003 * celsius);
  }

  /** The process sensor reads high by a share of the limit. */
  private static void record(Chamber c, double share) {
    c.scan();
    MadeLog log = c.log;
    log.add(log.sensor(1), 0, t -> share * limitK(c.setpointsC.get(0)));
    log.plan.append("setpoints: ").append(c.setpointsC.stream().map(log::shown).toList());
    log.plan.append("\nams2750: {class: 2}\nreference_channel: T1\n");
  }

  private static Family good(String name, Consumer<Chamber> maker) {
    return of(name, true, maker);
  }

  private static Family bad(String name, Consumer<Chamber> maker) {
    return of(name, false, maker);
  }

  private static Family of(String name, boolean good, Consumer<Chamber> maker) {
    return new Family(
        name,
        good,
        List.of("ams2750-sat"),
        (log, method) -> {
          Chamber c = new Chamber(log, method);
          c.sensors = 2;
          c.spreadK = 0.01;
          c.noiseK = log.between(0.01, 0.04);
          c.cyclingK = log.oneOf(0, 0.03, 0.08);
          c.lagS = log.between(10, 40);
          c.intervalS = log.oneOf(10, 20, 30);
          log.resolution = log.oneOf(0.01, 0.1);
          maker.accept(c);
        });
  }
}
