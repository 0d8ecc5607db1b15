package thermotwin.analysis.method.study;

import java.util.List;
import java.util.function.Consumer;

/** Surveys of ovens and freezers that deserve a pass. */
final class GoodHolds {
  static final List<Family> ALL =
      List.of(
          good("steady-to-the-end", c -> c.reach(c.hot()).hold().record()),
          good("switched-off", c -> c.reach(c.hot()).hold().coast().record()),
          good("ramped-down", c -> c.reach(c.hot()).hold().ramp(40, c.log.between(1, 8)).record()),
          good(
              "cool-down-cut-short",
              c -> {
                c.reach(c.hot()).hold();
                c.ramp(c.air() - 4 * c.toleranceK - c.lagS / 20, c.log.between(1, 3)).record();
              }),
          good(
              "door-opened-at-the-end",
              c -> {
                c.reach(c.hot()).hold();
                c.ramp(0.7 * c.air(), c.air() / 10).coast().record();
              }),
          good(
              "withdrawn-together",
              c -> {
                c.reach(c.hot()).hold().stay(15).record();
                c.log.temperatures.values().forEach(one -> c.withdraw(one, c.holdToS));
              }),
          good(
              "withdrawn-in-turn",
              c -> {
                c.reach(c.hot()).hold().stay(20).record();
                double spanS = c.log.between(90, 300);
                c.log
                    .temperatures
                    .values()
                    .forEach(one -> c.withdraw(one, c.holdToS + c.log.between(0, spanS)));
              }),
          good(
              "two-setpoints",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .reach(c.air() + Math.rint(c.log.between(8, 20) * c.toleranceK))
                      .hold()
                      .record()),
          good(
              "three-setpoints-and-off",
              c ->
                  c.reach(c.hot())
                      .hold()
                      .reach(c.air() + 10 * c.toleranceK)
                      .hold()
                      .reach(c.air() + 14 * c.toleranceK)
                      .hold()
                      .coast()
                      .record()),
          good(
              "close-setpoints",
              c -> c.reach(c.hot()).hold().reach(c.air() + 4 * c.toleranceK).hold().record()),
          good(
              "descending-setpoints",
              c -> c.reach(c.hot()).hold().reach(c.air() - 7 * c.toleranceK).hold().record()),
          good("freezer", c -> c.reach(c.cold()).hold().record()),
          good(
              "freezer-switched-off",
              c -> c.reach(c.cold()).hold().coast(c.log.between(90, 180)).record()),
          chambers("cold-then-hot", c -> c.reach(c.cold()).hold().reach(85).hold().record()),
          furnaces(
              "quiet-in-whole-degrees",
              c -> {
                c.log.resolution = 1;
                c.toleranceK = Math.max(5, c.toleranceK);
                c.cyclingK = 0;
                c.noiseK = 0.03;
                c.reach(c.hot()).hold().coast(c.log.oneOf(0, 60)).record();
              }),
          furnaces(
              "slight-drift-in-whole-degrees",
              c -> {
                c.log.resolution = 1;
                c.toleranceK = Math.max(5, c.toleranceK);
                c.cyclingK = 0;
                c.noiseK = 0.03;
                c.reach(c.hot())
                    .slope(c.log.sign() * 0.25 * c.driftLimit(), c.log.between(60, 120))
                    .record();
              }),
          good(
              "slight-drift",
              c ->
                  c.reach(c.hot())
                      .slope(c.log.sign() * 0.15 * c.driftLimit(), c.log.between(80, 120))
                      .record()),
          good(
              "slow-cycling",
              c -> {
                c.cyclingK = 0.3 * c.toleranceK;
                c.periodS = c.log.between(700, 1300);
                c.reach(c.hot()).stay(c.log.between(100, 180)).record();
              }),
          good(
              "hump-inside-the-band",
              c -> c.reach(c.hot()).bump(0.2, c.log.between(8, 20)).hold().record()),
          chambers(
              "overshoot-before-the-steady-state",
              c -> {
                double at = c.hot();
                c.ramp(at + 3 * c.toleranceK + c.lagS / 20, 3).stay(3).reach(at).hold().record();
              }),
          furnaces(
              "into-a-hot-furnace",
              c -> {
                double at = c.hot();
                c.intervalS = Math.min(c.intervalS, 60);
                c.lagS = Math.max(c.lagS, 60);
                c.stay(2).ramp(at, 1e4).reach(at).hold().record();
              }),
          good(
              "heavy-load",
              c -> {
                c.lagS = c.log.between(300, 900);
                c.reach(c.hot()).hold().coast(120).record();
              }),
          good(
              "overnight",
              c -> {
                c.intervalS = 60;
                c.reach(c.hot()).stay(c.log.between(400, 700)).coast().record();
              }),
          good(
              "jitter-at-the-longest-interval",
              c -> {
                c.intervalS = c.furnace ? 120 : 60;
                c.periodS = Math.max(c.periodS, 520);
                c.reach(c.hot()).hold().record();
                for (int scan = 1; scan < c.log.timesS.length; scan++) {
                  c.log.timesS[scan] += c.log.oneOf(0, 0, 1);
                }
              }),
          good(
              "brief-dropout",
              c -> {
                c.intervalS = Math.min(c.intervalS, 20);
                c.reach(c.hot()).hold().record();
                c.corner()[c.log.scanAt(c.midHoldS())] = Double.NaN;
              }),
          good(
              "dropout-in-the-last-scan",
              c -> {
                c.reach(c.hot()).hold().record();
                c.corner()[c.log.timesS.length - 1] = Double.NaN;
              }),
          good(
              "long-wait-before-heating",
              c -> c.stay(c.log.between(20, 90)).reach(c.hot()).hold().coast().record()));

  private GoodHolds() {}

  private static Family good(String name, Consumer<Chamber> maker) {
    return of(name, Chamber.METHODS, maker);
  }

  private static Family furnaces(String name, Consumer<Chamber> maker) {
    return of(name, List.of(Chamber.TUS), maker);
  }

  private static Family chambers(String name, Consumer<Chamber> maker) {
    return of(name, List.of("dkd-r-5-7", "iec-60068-3-5"), maker);
  }

  private static Family of(String name, List<String> methods, Consumer<Chamber> maker) {
    return new Family(name, true, methods, (log, method) -> maker.accept(new Chamber(log, method)));
  }
}
