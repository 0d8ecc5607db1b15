package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.uncertainty.BudgetFile;
import thermotwin.analysis.uncertainty.BudgetResult;
import thermotwin.analysis.uncertainty.Coverage;
import thermotwin.analysis.uncertainty.Distribution;
import thermotwin.analysis.uncertainty.IntervalCheck;
import thermotwin.analysis.uncertainty.MonteCarlo;
import thermotwin.analysis.uncertainty.Term;
import thermotwin.analysis.uncertainty.Uncertainty;
import thermotwin.scenarios.internal.service.Display;

@Command(
    name = "budget",
    description = "Evaluates an uncertainty budget by the GUM and by Monte Carlo.",
    footer = "%nExample:%n  thermotwin budget docs/examples/budget-oven-35C.yaml")
final class BudgetCommand implements Callable<Integer> {
  record Json(
      double value,
      double standard,
      double dof,
      double k,
      double expanded,
      String reported,
      double coverage,
      Coverage.Basis basis,
      double secondOrderStandard,
      List<Row> inputs,
      List<Uncertainty.Group> groups,
      Drawn monteCarlo,
      IntervalCheck check,
      List<String> notes) {}

  record Row(
      String name,
      double value,
      Distribution distribution,
      double standard,
      double sensitivity,
      double contribution,
      double share,
      double dof) {}

  record Drawn(
      double value,
      double standard,
      List<Double> symmetric,
      List<Double> shortest,
      double halfWidth,
      double coverage,
      long trials,
      long seed,
      boolean stable) {}

  @Parameters(paramLabel = "FILE", description = "The budget, in YAML.")
  Path file;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Monte Carlo trials, such as 1e6 (default: until the result is stable).")
  @Nullable Double trials;

  @Option(names = "--seed", paramLabel = "N", description = "The Monte Carlo seed (default 1).")
  long seed = 1;

  @Mixin Output output;

  @Override
  public Integer call() {
    BudgetFile budget = YamlFile.read(file, BudgetFile.class);
    if (trials != null && trials != Math.rint(trials)) {
      throw InputError.ofKey(
              "--trials", "not-a-number", "must be a whole number, not {trials}", trials)
          .exception();
    }
    BudgetResult result;
    try {
      result = budget.evaluate(trials == null ? null : Math.round(trials), seed);
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).in(file).exception(e);
    }
    output.result(json(result), () -> print(budget, result));
    result.notes().forEach(note -> output.remark("note: " + note));
    return Exit.DONE;
  }

  private static Json json(BudgetResult result) {
    Uncertainty gum = result.gum();
    MonteCarlo drawn = result.monteCarlo();
    return new Json(
        gum.value(),
        gum.standard(),
        gum.dof(),
        gum.k(),
        gum.expanded(),
        gum.reported().toPlainString(),
        gum.coverage().probability(),
        gum.coverage().basis(),
        result.secondOrderStandard(),
        gum.terms().stream()
            .map(
                term ->
                    new Row(
                        term.key(),
                        term.value(),
                        term.distribution(),
                        term.standard(),
                        term.sensitivity(),
                        term.contribution(),
                        gum.share(term),
                        term.dof()))
            .toList(),
        gum.groups(),
        new Drawn(
            drawn.value(),
            drawn.standard(),
            List.of(drawn.symmetric().low(), drawn.symmetric().high()),
            List.of(drawn.shortest().low(), drawn.shortest().high()),
            drawn.symmetric().halfWidth(),
            drawn.probability(),
            drawn.trials(),
            drawn.seed(),
            drawn.stable()),
        result.check(),
        result.notes());
  }

  private void print(BudgetFile budget, BudgetResult result) {
    Uncertainty gum = result.gum();
    String unit = budget.unit() == null ? "" : " " + budget.unit();
    if (budget.title() != null) {
      output.line("%s%n", budget.title());
    }
    printTerms(gum);
    output.line(
        "%nGUM          %s ± %s%s%s",
        gum.round(gum.value()).toPlainString(),
        gum.reported().toPlainString(),
        unit,
        gum.limitedByCmc() ? " (the laboratory's CMC)" : "");
    output.line("             %s", gum.coverage().describe());
    output.line(
        "             u = %s%s, %s degrees of freedom",
        three(gum.standard()), unit, dof(gum.dof()));
    String secondOrder = three(result.secondOrderStandard());
    if (Double.isFinite(result.secondOrderStandard())
        && !secondOrder.equals(three(gum.standard()))) {
      output.line("             u = %s%s with second-order terms", secondOrder, unit);
    }
    MonteCarlo drawn = result.monteCarlo();
    output.line(
        "Monte Carlo  %s%s, u = %s%s (%d trials, seed %d)",
        drawn.round(drawn.value()),
        unit,
        three(drawn.standard()),
        unit,
        drawn.trials(),
        drawn.seed());
    printInterval("symmetric", drawn, drawn.symmetric());
    printInterval("shortest ", drawn, drawn.shortest());
    output.line("%n%s", result.check().message());
  }

  private void printTerms(Uncertainty gum) {
    Table.Builder table =
        Table.titled("")
            .text("Input")
            .numbers("Value")
            .text("Distribution")
            .numbers("u", "Sensitivity", "Contribution", "Share", "dof");
    for (Term term : gum.terms()) {
      table.row(
          term.label(),
          Display.plain(term.value()),
          Display.spelling(term.distribution()),
          three(term.standard()),
          three(term.sensitivity()),
          three(term.contribution()),
          percent(gum.share(term)),
          dof(term.dof()));
    }
    output.table(table.build());
    for (Uncertainty.Group group : gum.groups()) {
      output.line(
          "Group %s: %s, %s", group.name(), three(group.contribution()), percent(group.share()));
    }
  }

  private void printInterval(String name, MonteCarlo drawn, MonteCarlo.Interval interval) {
    output.line(
        "             %s %s interval [%s, %s], half-width %s",
        percent(drawn.probability()),
        name,
        drawn.round(interval.low()),
        drawn.round(interval.high()),
        three(interval.halfWidth()));
  }

  private static String three(double value) {
    return Display.significant(value, 3);
  }

  private static String percent(double part) {
    return Display.fixed(100 * part, 1) + " %";
  }

  private static String dof(double dof) {
    return Display.fixed(dof, dof == Math.rint(dof) || dof >= 1000 ? 0 : 1);
  }
}
