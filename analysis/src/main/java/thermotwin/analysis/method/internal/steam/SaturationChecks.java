package thermotwin.analysis.method.internal.steam;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.FigureLimits;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.recording.Series;

/** Looks for air and superheat: in the pressure, and in the sensor above the test pack. */
final class SaturationChecks {
  // These only word the finding (K): a whole atmosphere is about 14 K at 134 °C.
  private static final double AS_IF_GAUGE_K = 8;
  private static final double SUGGESTIVE_K = 0.5;

  private static final double SLACK = 1e-9;

  private final CycleReadings cycle;
  private final Stage stage;
  private final SteamRules rules;
  private final Findings findings;
  private final Band band;

  SaturationChecks(CycleReadings cycle, SteamRules rules, Findings findings) {
    this.cycle = cycle;
    this.stage = cycle.stage();
    this.rules = rules;
    this.findings = findings;
    this.band = rules.band(stage.setpoint());
  }

  void check(Plateau plateau) {
    cycle.saturation().ifPresent(saturation -> checkPressure(saturation, plateau));
    cycle.abovePack().ifPresent(probe -> checkAbovePack(probe, plateau));
  }

  private void checkPressure(Series saturation, Plateau plateau) {
    Series held = saturation.slice(plateau.first(), plateau.last() + 1);
    Optional<Integer> worst =
        plateau
            .hold()
            .filter(
                scan ->
                    band.sideOf(saturation.get(scan)) != 0
                        || (cycle.spread(scan, true) > rules.spread() + SLACK
                            && cycle.spread(scan, true) > cycle.spread(scan, false)))
            .boxed()
            .max(Comparator.comparingDouble(scan -> cycle.spread(scan, true)));
    if (worst.isPresent()) {
      int scan = worst.get();
      double excess = cycle.reference().at(scan) - saturation.get(scan);
      boolean gauge = excess > rules.kelvin(AS_IF_GAUGE_K);
      findings.add(
          SteamFindings.NOT_SATURATED,
          stage.timeS(scan),
          saturation.get(scan),
          cycle.reference().name(),
          cycle.reference().at(scan),
          band.low(),
          band.high(),
          rules.spread(),
          gauge,
          !gauge && excess > rules.kelvin(SUGGESTIVE_K),
          excess < -rules.kelvin(SUGGESTIVE_K));
    } else if (held.valid().findAny().isPresent()) {
      findings.met(
          SteamFindings.SATURATION,
          "The pressure implies {min:fixed 2} to {max:temperature 2}.",
          Scatter.smallest(held.valid()),
          Scatter.largest(held.valid()));
    } else {
      findings.require(SteamFindings.SATURATION);
    }
  }

  private void checkAbovePack(MeasuredChannel probe, Plateau plateau) {
    RuleBook.Row rule = rules.book().row("above_pack");
    int early =
        Math.min(
            plateau.last(), stage.scanUpTo(stage.timeS(plateau.start()) + rule.get("early_s")));
    checkExcess(probe, "early", plateau.start(), early, rule.get("early_k"));
    if (early < plateau.last()) {
      checkExcess(probe, "later", early + 1, plateau.last(), rule.get("later_k"));
    }
    // It may arrive as late, and leave as early, as a sensor in the load.
    double leadS = rules.equilibrationS();
    IntStream settled =
        IntStream.rangeClosed(
            stage.scanFrom(stage.timeS(plateau.start()) + leadS),
            stage.scanUpTo(stage.timeS(plateau.last()) - leadS));
    CycleReading.worst(List.of(probe), settled, band, -1)
        .ifPresent(
            cold ->
                findings.add(SteamFindings.COLD_ABOVE_PACK, band.low(), cold.said(stage, band)));
  }

  private void checkExcess(MeasuredChannel probe, String when, int first, int last, double limitK) {
    new FigureLimits(findings)
        .atMost(
            SteamFindings.ABOVE_PACK,
            Message.of(
                "The excess of {sensor} over the reference {when} in the plateau",
                probe.name(),
                when),
            Scatter.largest(
                IntStream.rangeClosed(first, last)
                    .mapToDouble(scan -> probe.at(scan) - cycle.reference().at(scan))),
            rules.kelvin(limitK),
            stage.plan().unit().differenceSymbol());
  }
}
