package thermotwin.analysis.method.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.RuleFile;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A method's rule file during one assessment. It remembers which rules were applied. */
public final class RuleBook {
  private static final Map<String, RuleFile> BUNDLED = new ConcurrentHashMap<>();

  private final RuleFile file;
  private final Map<String, RuleFile.Rule> applied = new LinkedHashMap<>();

  private RuleBook(RuleFile file) {
    this.file = file;
  }

  /**
   * The plan's own rules, which must have every rule and column of the method's bundled file; else
   * that file.
   */
  public static RuleBook open(Plan plan) {
    String name = fileOf(plan.method());
    RuleFile bundled =
        BUNDLED.computeIfAbsent(
            name,
            key ->
                YamlFile.parse(
                    key + ".yaml", bundledText(plan.method()).orElseThrow(), RuleFile.class));
    RuleFile own = plan.rules();
    if (own == null) {
      return new RuleBook(bundled);
    }
    for (String key : own.rules().keySet()) {
      if (!bundled.rules().containsKey(key)) {
        throw new InputException(
            "rules has an " + Names.unknown("rule", key, bundled.rules().keySet()));
      }
    }
    bundled
        .rules()
        .forEach(
            (key, rule) -> {
              RuleFile.Rule replacement = own.rules().get(key);
              if (replacement == null
                  || !replacement.columns().equals(rule.columns())
                  || (replacement.value() == null) != (rule.value() == null)) {
                throw new InputException(
                    "rules needs the rule '"
                        + key
                        + "' with "
                        + (rule.value() != null ? "a value" : "the columns " + rule.columns()));
              }
            });
    return new RuleBook(own);
  }

  /** The text of a bundled rule file, for a lab to copy. */
  public static Optional<String> bundledText(MethodName method) {
    try (InputStream in =
        RuleBook.class.getResourceAsStream(
            "/thermotwin/analysis/rules/" + fileOf(method) + ".yaml")) {
      if (in == null) {
        return Optional.empty();
      }
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String fileOf(MethodName method) {
    return (method == MethodName.AMS2750_SAT ? MethodName.AMS2750 : method).toString();
  }

  public double value(String key) {
    return Objects.requireNonNull(rule(key).value(), key);
  }

  /** The first row of a table that fits. */
  public Optional<Row> firstRow(String key, Predicate<Row> fits) {
    RuleFile.Rule rule = rule(key);
    return rule.rows().stream()
        .map(cells -> new Row(rule.columns(), cells))
        .filter(fits)
        .findFirst();
  }

  /** The one row of a rule that has several figures. */
  public Row row(String key) {
    return firstRow(key, any -> true).orElseThrow();
  }

  /** The first row whose {@code up_to_litres} takes in a volume. */
  public Row rowForVolume(String key, double litres) {
    return firstRow(key, row -> litres <= row.get("up_to_litres") + 1e-6)
        .orElseThrow(
            () ->
                new InputException(
                    "rules." + key + " has no row for " + Numbers.plain(litres) + " L"));
  }

  /** The row whose {@code column} is {@code value}. */
  public Row row(String key, String column, double value) {
    return firstRow(key, row -> row.get(column) == value)
        .orElseThrow(
            () ->
                new InputException(
                    "rules." + key + " has no row with " + column + " " + Numbers.plain(value)));
  }

  /** The file, cut down to the rules that were applied. */
  public RuleFile applied() {
    return new RuleFile(null, file.format(), file.standard(), file.version(), applied);
  }

  /** Notes the unconfirmed rules among those applied; call it last. */
  public void noteUnconfirmed(Findings findings) {
    List<String> titles =
        applied.values().stream()
            .filter(rule -> !rule.confirmed())
            .map(RuleFile.Rule::title)
            .toList();
    if (!titles.isEmpty()) {
      findings.note(
          "unconfirmed-rules",
          "These rules affected the result and have not been confirmed against the standard: "
              + String.join("; ", titles)
              + ".");
    }
  }

  private RuleFile.Rule rule(String key) {
    RuleFile.Rule rule = Objects.requireNonNull(file.rules().get(key), key);
    applied.put(key, rule);
    return rule;
  }

  /** One row of a rule's table. */
  public record Row(List<String> columns, List<Double> cells) {
    public double get(String column) {
      return cells.get(columns.indexOf(column));
    }

    /**
     * The cell {@code name_f} in a Fahrenheit plan, else {@code name_c}: a standard's limits are
     * never converted.
     */
    public double difference(String name, TemperatureUnit unit) {
      return get(name + (unit == TemperatureUnit.F ? "_f" : "_c"));
    }
  }
}
