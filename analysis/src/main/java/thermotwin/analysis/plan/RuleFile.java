package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;

/**
 * A standard's limits as versioned data, which a lab checks against its licensed copy and may
 * change. A lab's file lists only what differs from the bundled one.
 */
@JsonFormat(shape = JsonFormat.Shape.SCALAR)
public record RuleFile(
    @JsonPropertyDescription(
            "A rule file relative to the plan; its content replaces this key when the plan is loaded.")
        @Nullable String file,
    @JsonProperty(defaultValue = "1") int format,
    @Nullable String standard,
    @JsonPropertyDescription("The standard's revision that the limits are taken to be from.")
        @Nullable String revision,
    @JsonPropertyDescription("The version of this set of rules, as the report cites it.")
        @Nullable String version,
    Map<String, Rule> rules,
    @JsonPropertyDescription("Set in a stored result, whose rules are all here.")
        @JsonProperty(defaultValue = "false")
        boolean pinned,
    @JsonPropertyDescription("In a stored result: the rules that the lab changed.")
        List<String> own) {

  /** One limit, or a table of them. */
  public record Rule(
      @JsonPropertyDescription("What the rule is, as the report says it.")
          @JsonProperty(defaultValue = "''")
          String title,
      @Nullable Double value,
      List<String> columns,
      List<List<Double>> rows,
      @JsonProperty(defaultValue = "''") String source,
      @JsonPropertyDescription(
              "False where the value is recalled, weakly sourced or the product's own choice.")
          @JsonProperty(defaultValue = "false")
          boolean confirmed,
      @JsonPropertyDescription("Who checked these figures against the lab's copy of the standard.")
          @Nullable Verified verified) {

    public Rule {
      columns = List.copyOf(columns);
      rows = rows.stream().<List<Double>>map(List::copyOf).toList();
      Require.that(value == null || rows.isEmpty(), "value", "and rows exclude each other");
      for (int i = 0; i < rows.size(); i++) {
        Require.that(
            columns.isEmpty() || rows.get(i).size() == columns.size(),
            "rows[" + i + "]",
            "must have one number for each of {columns}",
            columns);
      }
      // Otherwise the check would pass to whatever figures a later release bundles.
      Require.that(
          verified == null || value != null || !rows.isEmpty(),
          "verified",
          "needs the `value` or `rows` that were checked");
    }

    /** One that no lab has verified. */
    public Rule(
        String title,
        @Nullable Double value,
        List<String> columns,
        List<List<Double>> rows,
        String source,
        boolean confirmed) {
      this(title, value, columns, rows, source, confirmed, null);
    }
  }

  /** A lab's check of a rule against its licensed copy, as reports cite it. */
  public record Verified(
      @JsonPropertyDescription("The revision or edition of the standard, such as H.")
          String revision,
      String clause,
      @JsonPropertyDescription("Who checked it.") String name,
      LocalDate date) {
    public Verified {
      Require.that(!revision.isBlank(), "revision", "must not be empty");
      Require.that(!clause.isBlank(), "clause", "must not be empty");
      Require.that(!name.isBlank(), "name", "must not be empty");
    }
  }

  public RuleFile {
    rules = Collections.unmodifiableMap(new LinkedHashMap<>(rules));

    own = List.copyOf(own);
    Require.that(
        file == null || rules.isEmpty(), "", "needs either a file or the rules themselves");
  }

  /** A lab's rules. */
  public RuleFile(
      @Nullable String file,
      int format,
      @Nullable String standard,
      @Nullable String version,
      Map<String, Rule> rules) {
    this(file, format, standard, null, version, rules, false, List.of());
  }
}
