package thermotwin.scenarios.validation;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Json;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Reports;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.twin.spec.TwinSpec;

/**
 * What a validation found; as JSON, the content of {@code result.json}.
 *
 * @param trials those done, which are fewer than {@code requestedTrials} after a cancellation
 * @param studiedTrials those that were repeated with each source of error switched off
 * @param reason the conclusion in a sentence or two
 * @param noResult the trials in which at least one quantity could not be reported
 * @param falseAccept the share of all trials that passed equipment which does not conform
 * @param falseReject the share of all trials that failed equipment which conforms
 * @param layout null for a method or plan without a work zone
 */
public record ValidationResult(
    String scenario,
    MethodName method,
    TemperatureUnit unit,
    long seed,
    int trials,
    int requestedTrials,
    int studiedTrials,
    Conclusion conclusion,
    String reason,
    int noResult,
    double falseAccept,
    double falseReject,
    List<QuantityResult> quantities,
    Verdicts verdicts,
    @Nullable LayoutMiss layout,
    List<Variant> whatIf,
    @JsonIgnore Plan plan,
    @JsonIgnore TwinSpec twin) {

  public ValidationResult {
    quantities = List.copyOf(quantities);
    whatIf = List.copyOf(whatIf);
  }

  /** Coverage, bias and the U needed, a row for each quantity. */
  public Table coverageTable() {
    return new ValidationTables(this).coverage();
  }

  /** The plan as it stands and each what-if, a row for each of their quantities. */
  public Table whatIfTable() {
    return new ValidationTables(this).whatIf();
  }

  /** The verdicts, the layout and the largest sources of error, a line for each. */
  public List<String> notes() {
    return new Wording(unit).notes(this);
  }

  public Document report() {
    return new ValidationReport(this).document();
  }

  /** Writes {@code result.json}, {@code report.html} and {@code report.pdf}. */
  public void write(Path folder) {
    try {
      TrialFiles.prepare(folder);
      Files.writeString(folder.resolve("result.json"), Json.pretty(this) + "\n");
      Reports.write(report(), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
