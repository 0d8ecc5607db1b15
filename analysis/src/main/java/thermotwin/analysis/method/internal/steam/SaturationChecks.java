package thermotwin.analysis.method.internal.steam;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.FigureLimits;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Series;

/** Looks for air and superheat: in the pressure, and in the sensor above the test pack. */
final class SaturationChecks {
  private final Cycle cycle;
  private final Stage stage;
  private final SteamRules rules;
  private final Findings findings;
  private final Words words;
  private final Band band;

  SaturationChecks(Cycle cycle, SteamRules rules, Findings findings) {
    this.cycle = cycle;
    this.stage = cycle.stage();
    this.rules = rules;
    this.findings = findings;
    this.words = new Words(stage.plan().unit());
    this.band = rules.band(stage.setpoint());
  }

  void check(Plateau plateau) {
    checkPressure(plateau);
    cycle.abovePack().ifPresent(probe -> checkAbovePack(probe, plateau));
  }

  private void checkPressure(Plateau plateau) {
    Series saturation = cycle.saturation().orElse(null);
    if (saturation == null) {
      return;
    }
    IntToDoubleFunction excess = scan -> cycle.reference().at(scan) - saturation.get(scan);
    plateau
        .hold()
        .filter(
            scan ->
                band.sideOf(saturation.get(scan)) != 0
                    || (cycle.spread(scan, true) > rules.spread() + 1e-9
                        && cycle.spread(scan, true) > cycle.spread(scan, false)))
        .boxed()
        .max(Comparator.comparingDouble(scan -> cycle.spread(scan, true)))
        .ifPresent(
            scan -> {
              double difference = excess.applyAsDouble(scan);
              String cause =
                  difference > rules.kelvin(8)
                      ? " Is a gauge pressure being taken as absolute? If not, the steam is superheated."
                      : difference > rules.kelvin(0.5)
                          ? " That suggests superheated steam."
                          : difference < -rules.kelvin(0.5)
                              ? " That suggests air in the steam."
                              : "";
              findings.fail(
                  "saturation",
                  "At "
                      + Numbers.clock(stage.timeS(scan))
                      + " the pressure implies "
                      + words.temperature(saturation.get(scan), 2)
                      + " while "
                      + cycle.reference().name()
                      + " read "
                      + words.temperature(cycle.reference().at(scan), 2)
                      + "; it must be within "
                      + words.band(band)
                      + " and within "
                      + words.nominalDifference(rules.spread())
                      + " of every sensor."
                      + cause);
            });
  }

  private void checkAbovePack(Probe probe, Plateau plateau) {
    RuleBook.Row rule = rules.book().row("above_pack");
    int early =
        Math.min(
            plateau.last(), stage.scanUpTo(stage.timeS(plateau.start()) + rule.get("early_s")));
    IntToDoubleFunction excess = scan -> probe.at(scan) - cycle.reference().at(scan);
    FigureLimits limits = new FigureLimits(findings);
    String kelvin = stage.plan().unit().differenceSymbol();
    String what = "The excess of " + probe.name() + " over the reference ";
    limits.atMost(
        "above-pack",
        what + "early in the plateau",
        Scatter.largest(IntStream.rangeClosed(plateau.start(), early).mapToDouble(excess)),
        rules.kelvin(rule.get("early_k")),
        kelvin);
    if (early < plateau.last()) {
      limits.atMost(
          "above-pack",
          what + "later in the plateau",
          Scatter.largest(IntStream.rangeClosed(early + 1, plateau.last()).mapToDouble(excess)),
          rules.kelvin(rule.get("later_k")),
          kelvin);
    }
  }
}
