package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.plan.RadiationOptions.Cell;
import thermotwin.analysis.plateau.Plateaus;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.FixedPoint;

/** The plateaus of one cell that one sensor saw: melts of a eutectic or gallium, else freezes. */
record Realisation(Cell cell, List<Plateau> plateaus) {
  record Plateau(
      double value, double standard, double timeS, double startS, double endS, double range) {}

  /** Tells which temperature a signal stands for, roughly, if another stands for a known one. */
  interface Gauge {
    double celsiusAt(double signal, double knownSignal, double knownCelsius);
  }

  /**
   * Gives each cell its plateaus. No scale exists yet, so each plateau is tried as each cell, and
   * the choice that explains the most cells wins.
   */
  static List<Realisation> match(List<Cell> cells, Plateaus found, Gauge gauge, RuleBook rules) {
    RuleBook.Row same = rules.row("same_cell");
    List<Realisation> best = List.of();
    for (Cell anchor : cells) {
      for (Plateau known : candidates(anchor, found)) {
        List<Realisation> tried = new ArrayList<>();
        for (Cell cell : cells) {
          ToDoubleFunction<Plateau> awayK =
              plateau ->
                  Math.abs(
                      gauge.celsiusAt(plateau.value(), known.value(), anchor.cavityCelsius())
                          - cell.cavityCelsius());
          double slackK =
              same.get("slack_k")
                  + same.get("step_share")
                      * Math.abs(cell.cavityCelsius() - anchor.cavityCelsius());
          List<Plateau> candidates = candidates(cell, found);
          candidates.stream()
              .filter(plateau -> awayK.applyAsDouble(plateau) <= slackK)
              .map(
                  plateau ->
                      new Realisation(cell, alike(plateau, candidates, same.get("signal_share"))))
              .max(Comparator.comparingInt(realisation -> realisation.plateaus().size()))
              .ifPresent(tried::add);
        }
        if (tried.size() > best.size()
            || (tried.size() == best.size() && count(tried) > count(best))) {
          best = tried;
        }
      }
    }
    return best;
  }

  /** A pure metal's undercool can fall between two scans, but its melt and freeze share a level. */
  static Plateaus plateaus(
      List<Cell> cells, Series timesS, Series signal, DoublePredicate expected, RuleBook rules) {
    if (cells.stream()
        .allMatch(cell -> cell.cell().transition() == FixedPoint.Transition.INFLECTION)) {
      return Plateaus.find(timesS, signal, expected);
    }
    double share = rules.row("same_cell").get("signal_share") / 4;
    Plateaus any = Plateaus.find(timesS, signal, level -> true);
    DoublePredicate both =
        level ->
            any.melts().stream().anyMatch(melt -> Math.abs(melt.inflection() / level - 1) < share)
                && any.freezes().stream()
                    .anyMatch(freeze -> Math.abs(freeze.value() / level - 1) < share);
    return Plateaus.find(timesS, signal, expected.or(both));
  }

  /** The temperature that a thermometer in the cell's well takes. */
  static double ingotCelsius(Cell cell) {
    return Objects.requireNonNullElse(cell.celsius(), cell.cell().celsius());
  }

  static List<Plateau> candidates(Cell cell, Plateaus found) {
    return cell.cell().transition() == FixedPoint.Transition.FREEZE
        ? found.freezes().stream()
            .map(
                f ->
                    new Plateau(
                        f.value(), f.standard(), f.timeS(), f.startS(), f.endS(), Double.NaN))
            .toList()
        : found.melts().stream()
            .map(
                m ->
                    new Plateau(
                        m.inflection(),
                        m.standard(),
                        m.timeS(),
                        m.startS(),
                        m.endS(),
                        m.meltingRange()))
            .toList();
  }

  private static List<Plateau> alike(Plateau one, List<Plateau> all, double share) {
    return all.stream()
        .filter(other -> Math.abs(other.value() / one.value() - 1) <= share)
        .toList();
  }

  private static int count(List<Realisation> realisations) {
    return realisations.stream().mapToInt(realisation -> realisation.plateaus().size()).sum();
  }

  /** "Co-C (3 plateaus)", for each. */
  static List<Message> counted(List<Realisation> realisations) {
    return realisations.stream()
        .map(
            one ->
                Message.of(
                    "{cell} ({count:count plateau|plateaus})", one.name(), one.plateaus().size()))
        .toList();
  }

  String name() {
    return cell.cell().symbol();
  }

  double mean(ToDoubleFunction<Plateau> figure) {
    return plateaus.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  /** The standard deviation of one plateau's value; NaN if there is only one. */
  double repeatability() {
    return Scatter.deviation(plateaus.stream().mapToDouble(Plateau::value));
  }
}
