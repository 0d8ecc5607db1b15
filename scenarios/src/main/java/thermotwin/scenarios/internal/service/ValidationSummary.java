package thermotwin.scenarios.internal.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Table;
import thermotwin.scenarios.validation.ValidationResult;
import thermotwin.scenarios.validation.internal.ValidationTables;
import thermotwin.scenarios.validation.internal.ValidationWords;

/**
 * A validation in brief, for a terminal.
 *
 * @param whatIf null if none was asked for
 */
public record ValidationSummary(Table coverage, List<String> notes, @Nullable Table whatIf) {
  public static ValidationSummary of(ValidationResult result) {
    ValidationTables tables =
        new ValidationTables(result.unit(), result.asPlanned(), result.whatIf());
    return new ValidationSummary(
        tables.coverage(),
        new ValidationWords(result.unit()).notes(result.asPlanned()),
        result.whatIf().isEmpty() ? null : tables.whatIf());
  }
}
