package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.BarChart;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Block.Fact;
import thermotwin.analysis.report.BudgetTable;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.uncertainty.Term;
import thermotwin.analysis.uncertainty.Uncertainty;

/** How the methods' reports show an uncertainty. */
public final class BudgetParts {
  private BudgetParts() {}

  /** A budget's terms, its result, and how k was found. */
  public static List<Block> budget(String title, Uncertainty uncertainty, TemperatureUnit unit) {
    return budget(title, uncertainty, unit.differenceSymbol());
  }

  /** Of a quantity in any unit. */
  public static List<Block> budget(String title, Uncertainty uncertainty, String unit) {
    String in = " (" + unit + ")";
    Table.Builder table =
        Table.titled(title)
            .text("Source", "Distribution")
            .numbers("Size", "Divisor", "Sensitivity", "u" + in, "Share (%)");
    List<String> zero = new ArrayList<>();
    for (Term term : uncertainty.terms()) {
      if (term.standard() == 0) {
        zero.add(term.label());
        continue;
      }
      table.row(
          term.label(),
          Scalars.spelling(term.distribution()),
          Numbers.significant(term.size(), 3),
          Numbers.fixed(term.divisor(), 2),
          Numbers.plain(term.sensitivity()),
          Numbers.fixed(term.contribution(), 4),
          Numbers.fixed(100 * uncertainty.share(term), 1));
    }
    table.row(
        Tone.STRONG,
        "Combined standard uncertainty",
        "",
        "",
        "",
        "",
        Numbers.fixed(uncertainty.standard(), 4),
        "");
    table.row(
        Tone.STRONG,
        "Expanded uncertainty U",
        "",
        "",
        "",
        "",
        uncertainty.reported().toPlainString(),
        "");
    String dof =
        uncertainty.dof() < 1000
            ? "; effective degrees of freedom " + Numbers.fixed(uncertainty.dof(), 1)
            : "";
    String unrounded =
        uncertainty.limitedByCmc()
            ? "U is raised to the laboratory's best measurement capability (CMC)."
            : "U before rounding: " + Numbers.fixed(uncertainty.expanded(), 4) + " " + unit + ".";
    return List.of(
        new BudgetTable(table.build(), uncertainty, unit),
        new Block.Note(
            uncertainty.coverage().describe()
                + dof
                + ". "
                + unrounded
                + (zero.isEmpty() ? "" : " Taken as zero: " + String.join("; ", zero) + ".")));
  }

  /** The terms' shares of the variance, largest first. */
  public static BarChart contributions(String title, Uncertainty uncertainty) {
    return new BarChart(
        title,
        "Share of the variance (%)",
        uncertainty.terms().stream()
            .filter(term -> uncertainty.share(term) >= 0.0005)
            .sorted(Comparator.comparingDouble(Term::contribution).reversed())
            .map(
                term ->
                    new BarChart.Bar(
                        term.label(),
                        100 * uncertainty.share(term),
                        Numbers.fixed(100 * uncertainty.share(term), 1) + " %"))
            .toList());
  }

  /** The budget of one corrected reading, with its chart where it has more than one term. */
  public static Section reading(Plan plan, Uncertainty reading) {
    List<Block> blocks = new ArrayList<>();
    if (reading.standard() == 0) {
      blocks.add(Block.Facts.of(Fact.missing("Uncertainty of a reading")));
    } else {
      blocks.addAll(budget("One corrected reading", reading, plan.unit()));
      blocks.add(contributions("Contributions to the uncertainty of a reading", reading));
    }
    return new Section("Uncertainty of a reading", blocks);
  }

  /** A result that ends at the same place as its uncertainty. */
  public static String stated(double value, Uncertainty uncertainty) {
    return Numbers.fixed(value, decimals(uncertainty));
  }

  public static int decimals(Uncertainty uncertainty) {
    return uncertainty.standard() == 0
        ? 2
        : Math.max(0, Math.min(4, uncertainty.reported().scale()));
  }

  public static Fact probability(double probability, String where) {
    return new Fact(
        "Probability of conformity",
        Double.isNaN(probability)
            ? "not known"
            : (probability > 0.999 ? "over 99.9" : Numbers.fixed(100 * probability, 1))
                + " % "
                + where);
  }
}
