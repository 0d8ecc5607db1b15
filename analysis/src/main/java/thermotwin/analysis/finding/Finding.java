package thermotwin.analysis.finding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * What a check found. Make one with {@link FindingType#with}.
 *
 * @param code stable and in kebab case
 * @param criterion the one that it bears on; never null if it rules out a pass
 * @param advice what the technician can do about it
 * @param scope the part of the survey that it is about, such as "At 495 °C"; null for the whole
 */
public record Finding(
    String code,
    Severity severity,
    Audience audience,
    @Nullable Criterion criterion,
    Place place,
    Message statement,
    @Nullable Message advice,
    @Nullable Message scope) {
  public Finding {
    if (severity.rulesOutPass() && criterion == null) {
      throw new IllegalArgumentException(code + " rules out a pass, and names no criterion");
    }
  }

  /** Of the statement and the advice. */
  public Map<String, Value> values() {
    Map<String, Value> all = new LinkedHashMap<>(statement.values());
    if (advice != null) {
      all.putAll(advice.values());
    }
    return Collections.unmodifiableMap(all);
  }

  /** For someone who edits files and types commands. */
  public String text() {
    return text(Vocabulary.FILES);
  }

  /** Advice about an option that this vocabulary lacks is left out. */
  public String text(Vocabulary vocabulary) {
    String said = scoped().text(vocabulary);
    return advice != null
            && advice.options().stream().allMatch(option -> vocabulary.option(option).isPresent())
        ? said + " " + advice.text(vocabulary)
        : said;
  }

  /** The statement behind its scope, without advice. */
  public Message scoped() {
    return scope == null ? statement : Message.of("{scope}: {statement}", scope, statement);
  }

  /** With the unit of its temperatures. */
  public Finding in(TemperatureUnit unit) {
    return new Finding(
        code,
        severity,
        audience,
        criterion,
        place,
        statement.in(unit),
        advice == null ? null : advice.in(unit),
        scope);
  }

  /** As part of something larger, which this scope names. */
  public Finding within(Message outer) {
    return new Finding(
        code,
        severity,
        audience,
        criterion,
        place,
        statement,
        advice,
        scope == null ? outer : Message.of("{outer}: {inner}", outer, scope));
  }
}
