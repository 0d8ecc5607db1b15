package thermotwin.analysis.method.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Surveys of ovens and freezers that deserve no pass. */
final class BadHolds {
  static final List<Family> ALL =
      List.of(
          furnaces(
              "overshoot-on-the-way-in",
              c -> {
                double at = c.hot();
                c.ramp(at + 2 * c.toleranceK, 10).stay(4 + c.lagS / 12).reach(at).hold().record();
              }),
          furnaces(
              "log-starts-in-the-band",
              c -> {
                // Without channels nothing claims the approach, and it is named as not checked.
                c.listsChannels = true;
                c.reach(c.hot()).hold().record();
                c.log.drop(-1, c.holdFromS);
              }),
          bad(
              "plateau-above-then-next-setpoint",
              c -> {
                c.reach(c.hot()).hold();
                double next = c.air() + 20 * c.toleranceK;
                c.step(c.log.between(1.6, 3), c.log.between(25, 60)).reach(next).hold().record();
              }),
          bad(
              "plateau-below-then-next-setpoint",
              c -> {
                c.reach(c.hot()).hold();
                double next = c.air() + 20 * c.toleranceK;
                c.step(-c.log.between(1.6, 3), c.log.between(25, 60)).reach(next).hold().record();
              }),
          bad(
              "steps-below-to-the-end",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .step(-c.log.between(1.6, 3), c.log.between(25, 120))
                      .record()),
          bad(
              "steps-above-to-the-end",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .step(c.log.between(1.6, 3), c.log.between(25, 120))
                      .record()),
          bad(
              "steps-far-below",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .step(-c.log.between(4, 8), c.log.between(45, 120))
                      .record()),
          bad(
              "steps-out-then-off",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .step(c.log.sign() * c.log.between(1.6, 3), c.log.between(25, 60))
                      .coast()
                      .record()),
          bad(
              "runs-away",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .slope(c.toleranceK / 120, c.log.between(10, 30))
                      .record()),
          bad(
              "sags-out",
              c -> {
                double rate = c.log.between(0.3, 0.8);
                c.reach(c.hot())
                    .hold()
                    .slope(-rate * c.toleranceK / 3600, 60 * 2.2 / rate)
                    .record();
              }),
          bad(
              "sags-out-then-off",
              c -> {
                double rate = c.log.between(0.3, 0.8);
                c.reach(c.hot())
                    .hold()
                    .slope(-rate * c.toleranceK / 3600, 60 * 1.8 / rate)
                    .coast()
                    .record();
              }),
          bad(
              "creeps-over-the-top",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .slope(c.toleranceK / 3600, c.log.between(110, 200))
                      .record()),
          bad(
              "freezer-settles-warm",
              c ->
                  c.reach(c.cold())
                      .hold()
                      .step(c.log.between(1.6, 3), c.log.between(40, 120))
                      .record()),
          bad(
              "freezer-runs-cold",
              c ->
                  c.reach(c.cold())
                      .hold()
                      .step(-c.log.between(1.6, 3), c.log.between(25, 60))
                      .coast()
                      .record()),
          bad(
              "dip-that-recovers",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .bump(-c.log.between(2.5, 6), c.log.between(12, 30))
                      .hold()
                      .record()),
          bad(
              "dip-just-before-off",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .bump(-c.log.between(2.5, 6), c.log.between(12, 30))
                      .stay(c.log.between(8, 20))
                      .coast()
                      .record()),
          bad(
              "off-and-heated-again",
              c -> {
                c.reach(c.hot()).hold();
                double at = c.air();
                c.ramp(at - 5 * c.toleranceK, 2).settleAt(at).hold().record();
              }),
          bad(
              "one-reading-out",
              c -> {
                c.reach(c.hot()).hold().coast(c.log.oneOf(0, 60)).record();
                c.corner()[c.log.scanAt(c.holdToS - c.log.between(300, 1500))] =
                    c.setpointsC.get(0) + c.log.sign() * c.toleranceK * c.log.between(1.2, 3);
              }),
          bad(
              "last-reading-out",
              c -> {
                c.reach(c.hot()).hold().record();
                c.corner()[c.log.timesS.length - 1] =
                    c.air() + c.log.sign() * c.toleranceK * c.log.between(1.2, 2);
              }),
          bad(
              "one-sensor-wanders-out",
              c -> {
                c.reach(c.hot()).hold().stay(40).record();
                double rate = c.log.sign() * c.toleranceK / 900;
                c.log.add(c.corner(), c.holdToS, t -> rate * t);
              }),
          bad(
              "one-sensor-falls-out-early",
              c -> {
                c.reach(c.hot())
                    .hold()
                    .stay(c.log.between(25, 50))
                    .coast(c.log.oneOf(0, 60))
                    .record();
                c.withdraw(c.corner(), c.holdToS);
              }),
          bad(
              "cold-corner",
              c -> {
                c.reach(c.hot()).hold().record();
                c.log.add(c.corner(), 0, t -> -1.8 * c.toleranceK);
              }),
          bad(
              "cycles-beyond-the-band",
              c -> {
                c.cyclingK = 1.8 * c.toleranceK;
                c.periodS = c.log.between(550, 900);
                c.reach(c.hot()).hold().record();
              }),
          bad(
              "oscillation-grows",
              c -> {
                c.reach(c.hot()).hold();
                double at = c.air();
                c.follow(5400, true, t -> at + 2.5 * c.toleranceK * t / 5400 * Math.sin(t / 250))
                    .record();
              }),
          bad(
              "short-hold-then-off",
              c -> {
                c.lagS = 20;
                double at = c.hot();
                c.setpointsC.add(at);
                c.ramp(at, 3 * c.toleranceK)
                    .stay(c.log.between(10, 24))
                    .ramp(40, 3 * c.toleranceK)
                    .record();
              }),
          bad(
              "log-ends-early",
              c -> {
                double at = c.hot();
                c.setpointsC.add(at);
                c.ramp(at, 2 * c.toleranceK).stay(c.log.between(10, 26)).record();
              }),
          bad(
              "passes-through",
              c -> {
                double at = c.hot();
                c.setpointsC.add(at);
                c.ramp(at - 2 * c.toleranceK, 5).slope(c.toleranceK / 1800, 75).record();
              }),
          bad(
              "never-arrives",
              c -> {
                double at = c.hot();
                c.setpointsC.add(at);
                c.settleAt(at - c.log.between(1.6, 3) * c.toleranceK).hold().record();
              }),
          bad(
              "second-setpoint-skipped",
              c -> {
                c.reach(c.hot()).hold();
                c.setpointsC.add(c.air() + 15 * c.toleranceK);
                c.coast().record();
              }),
          bad(
              "second-setpoint-off",
              c -> {
                c.reach(c.hot()).hold();
                double next = c.air() + 15 * c.toleranceK;
                c.setpointsC.add(next);
                c.settleAt(next + c.log.sign() * 1.7 * c.toleranceK).hold().record();
              }),
          bad(
              "first-setpoint-skipped",
              c -> {
                double at = c.hot();
                c.setpointsC.add(at);
                c.reach(at + 15 * c.toleranceK).hold().record();
              }),
          bad("drifts-to-the-end", c -> drifting(c).record()),
          bad("drifts-then-off", c -> drifting(c).coast().record()),
          bad(
              "drifts-under-cycling",
              c -> {
                c.cyclingK = 0.3 * c.toleranceK;
                drifting(c).record();
              }),
          bad(
              "one-sensor-drifts",
              c -> {
                c.spreadK = 0.1 * c.toleranceK;
                c.reach(c.hot()).stay(70).record();
                double rate = c.log.sign() * 3 * c.driftLimit();
                c.log.add(c.corner(), c.holdFromS - 900, t -> rate * (t - 2500));
              }),
          bad(
              "stuck-through-the-cool-down",
              c -> {
                c.reach(c.hot()).hold().coast(120).record();
                double fromS = c.holdFromS + 300;
                for (int i = 0; i < 3; i++) {
                  c.log.freeze(c.log.sensor(i), fromS, c.nowS());
                }
              }),
          bad(
              "corner-freezes",
              c -> {
                lively(c);
                c.reach(c.hot()).hold().record();
                c.log.freeze(c.corner(), c.holdFromS + 600, c.nowS());
              }),
          bad(
              "corner-freezes-for-a-time",
              c -> {
                lively(c);
                c.reach(c.hot()).stay(55).coast().record();
                c.log.freeze(c.corner(), c.holdFromS + 300, c.holdFromS + 3000);
              }),
          bad(
              "logger-freezes",
              c -> {
                lively(c);
                c.reach(c.hot()).hold().record();
                double fromS = c.holdFromS + c.log.between(0, 600);
                c.log.temperatures.values().forEach(one -> c.log.freeze(one, fromS, c.nowS()));
              }),
          bad(
              "all-columns-copied",
              c -> {
                c.reach(c.hot()).hold().record();
                IntStream.range(1, c.sensors).forEach(i -> c.log.copy(0, i));
              }),
          bad(
              "corner-dies",
              c -> {
                c.reach(c.hot()).hold().record();
                c.log.fill(c.corner(), c.holdFromS + 300, c.nowS(), Double.NaN);
              }),
          bad(
              "gap-in-the-hold",
              c -> {
                c.reach(c.hot()).stay(40).record();
                c.log.drop(c.nowS() - 1300, c.nowS() - 1300 + c.log.between(300, 900));
              }),
          bad(
              "gap-hides-the-end",
              c -> {
                c.reach(c.hot()).hold().coast(90).record();
                c.log.drop(c.holdFromS + 60, c.holdToS + 1200);
                c.log.drop(c.holdFromS - 900, c.holdFromS - 300);
              }),
          bad(
              "scans-too-far-apart",
              c -> {
                c.intervalS = c.log.oneOf(180, 300, 600);
                c.reach(c.hot()).hold().record();
              }));

  private BadHolds() {}

  /** At 2.5 to 4 times the limit, from before it is in the band until the end of the hold. */
  private static Chamber drifting(Chamber c) {
    double at = c.hot();
    double rate = c.log.sign() * c.log.between(2.5, 4) * c.driftLimit();
    double minutes = c.log.between(70, 90);
    c.setpointsC.add(at);
    c.spreadK = 0.1 * c.toleranceK;
    c.lagS = Math.min(c.lagS, 60);
    return c.ramp(at - rate * minutes * 30, c.furnace ? 10 : 3).slope(rate, minutes);
  }

  /** Cycling over many digits, without which a frozen reading cannot be told from a quiet one. */
  private static void lively(Chamber c) {
    c.cyclingK = 0.25 * c.toleranceK;
    c.log.resolution = Math.min(c.log.resolution, c.furnace ? 0.1 : 0.01);
  }

  private static Family bad(String name, Consumer<Chamber> maker) {
    return of(name, Chamber.METHODS, maker);
  }

  private static Family furnaces(String name, Consumer<Chamber> maker) {
    return of(name, List.of(Chamber.TUS), maker);
  }

  private static Family of(String name, List<String> methods, Consumer<Chamber> maker) {
    return new Family(
        name, false, methods, (log, method) -> maker.accept(new Chamber(log, method)));
  }
}
