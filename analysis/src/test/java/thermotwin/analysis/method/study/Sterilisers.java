package thermotwin.analysis.method.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Thermometric tests of a steam steriliser. */
final class Sterilisers {
  static final List<Family> ALL =
      List.of(
          good("steam-one-cycle", c -> c.cycle().record()),
          good("steam-three-cycles", c -> c.cycle().cycle().cycle().record()),
          good(
              "steam-without-pressure",
              c -> {
                c.cycle().record();
                c.log.others.clear();
              }),
          good("steam-long-idle", c -> c.to(40, 900).cycle().to(30, 1800).record()),
          good(
              "steam-slow-exhaust",
              c -> c.plateau(1.4).to(100, c.log.between(400, 900)).to(70, 600).record()),
          good("steam-log-ends-in-the-exhaust", c -> c.plateau(1.4).to(100, 60).record()),
          bad("steam-short-hold", c -> c.plateau(c.log.between(0.4, 0.85)).exhaust().record()),
          bad("steam-last-of-three-short", c -> c.cycle().cycle().plateau(0.7).exhaust().record()),
          bad(
              "steam-dip",
              c ->
                  c.plateau(1.2)
                      .to(c.setpointC - c.log.between(0.8, 4), 15)
                      .to(c.setpointC + 1.5, 15)
                      .to(c.setpointC + 1.5, c.log.between(30, 200))
                      .exhaust()
                      .record()),
          bad(
              "steam-plateau-below-afterwards",
              c ->
                  c.plateau(1.2)
                      .to(c.setpointC - 2, 15)
                      .to(c.setpointC - 2, c.log.between(120, 400))
                      .exhaust()
                      .record()),
          bad(
              "steam-overheats",
              c -> c.plateau(1.2).to(c.setpointC + c.log.between(3.8, 7), 20).exhaust().record()),
          bad("steam-first-aborted", c -> c.aborted().cycle().record()),
          bad("steam-second-aborted", c -> c.cycle().aborted().cycle().record()),
          bad("steam-last-aborted", c -> c.cycle().aborted().record()),
          bad(
              "steam-log-ends-on-the-plateau",
              c -> c.cycle().plateau(c.log.between(0.3, 1.3)).record()),
          bad(
              "steam-log-starts-on-the-plateau",
              c -> {
                c.plateau(2).exhaust().record();
                c.log.drop(-1, c.fromS + 20);
              }),
          bad(
              "steam-air-in-the-pack",
              c -> {
                c.plateau(2.2).exhaust().record();
                double lateS = c.fromS + c.log.between(40, 120);
                c.log.add(c.load(), 0, t -> t < lateS ? -4 : 0);
              }),
          bad(
              "steam-one-sensor-dips",
              c -> {
                c.cycle().record();
                double atS = c.midS();
                c.log.fill(c.load(), atS, atS + 5, c.setpointC - 0.5);
              }),
          bad(
              "steam-one-sensor-falls-early",
              c -> {
                c.plateau(2).exhaust().record();
                c.log.add(c.load(), c.toS - c.log.between(60, 120), t -> -3);
              }),
          bad(
              "steam-sensor-sticks",
              c -> {
                c.cycle().record();
                c.log.freeze(c.load(), c.fromS + 20, c.nowS());
              }),
          bad(
              "steam-logger-freezes",
              c -> {
                c.log.resolution = 0.01;
                c.cycle().record();
                c.log
                    .temperatures
                    .values()
                    .forEach(one -> c.log.freeze(one, c.fromS + 20, c.toS - 10));
                c.log.freeze(c.pressure(), c.fromS + 20, c.toS - 10);
              }),
          bad(
              "steam-all-columns-copied",
              c -> {
                c.cycle().record();
                IntStream.range(1, 6).forEach(i -> c.log.copy(0, i));
              }),
          bad(
              "steam-sensor-drops-out",
              c -> {
                c.cycle().record();
                c.log.fill(c.load(), c.midS(), c.toS, Double.NaN);
              }),
          bad(
              "steam-gap",
              c -> {
                c.cycle().record();
                double atS = c.midS();
                c.log.drop(atS, atS + c.log.between(25, 50));
              }),
          bad(
              "steam-not-saturated",
              c -> {
                c.cycle().record();
                double[] bar = c.pressure();
                double factor = c.log.oneOf(0.88, 1.14);
                Arrays.setAll(bar, i -> bar[i] * factor);
              }));

  private Sterilisers() {}

  private static Family good(String name, Consumer<Steriliser> maker) {
    return new Family(
        name, true, List.of("steam"), (log, method) -> maker.accept(new Steriliser(log)));
  }

  private static Family bad(String name, Consumer<Steriliser> maker) {
    return new Family(
        name, false, List.of("steam"), (log, method) -> maker.accept(new Steriliser(log)));
  }
}
