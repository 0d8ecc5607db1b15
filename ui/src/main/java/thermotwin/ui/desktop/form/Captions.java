package thermotwin.ui.desktop.form;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.ui.desktop.shell.Parts;

/**
 * A plan's keys and words as a technician says them. A key that is not listed is spelt out from its
 * name.
 */
final class Captions {
  private static final Pattern UNIT =
      Pattern.compile("(.+)_(s|min|m|mm|nm|ohms|litres|celsius|k|percent)");
  static final Properties WORDS = load();

  private Captions() {}

  /** The name of a field or group, without a unit. */
  static String of(Draft draft) {
    Matcher unit = UNIT.matcher(draft.key());
    return lookUp("", draft)
        .orElseGet(() -> Parts.words(unit.matches() ? unit.group(1) : draft.key()));
  }

  /** The name with its unit, where it has one. */
  static String withUnit(Draft draft, TemperatureUnit planUnit) {
    String symbol = lookUp("unit.", draft).orElseGet(() -> symbol(draft, planUnit));
    return of(draft) + (symbol.isEmpty() ? "" : " (" + symbol + ")");
  }

  /**
   * A tolerance, a range or a list of set-points is captioned with the unit of its first number.
   */
  private static String symbol(Draft draft, TemperatureUnit planUnit) {
    if (draft instanceof DraftList list
        && !list.isNamed()
        && !(list.sample() instanceof DraftGroup)) {
      return symbol(list.sample(), planUnit);
    } else if (draft instanceof DraftGroup group && group.isCompact()) {
      return symbol(group.children().get(0), planUnit);
    }
    return draft.symbol(planUnit);
  }

  static String help(Draft draft) {
    return lookUp("help.", draft).orElse(draft.description());
  }

  /** One of a field's choices. */
  static String choice(Draft draft, String spelling) {
    return WORDS.getProperty(
        "choice." + draft.key() + "." + spelling,
        WORDS.getProperty("choice." + spelling, Parts.words(spelling)));
  }

  /**
   * By the key under its group's key, such as {@code job.number}, else by the key alone. A key of
   * the plan itself is under the empty key: {@code .date}.
   */
  private static Optional<String> lookUp(String prefix, Draft draft) {
    Optional<Draft> above = draft.parent();
    while (above.isPresent() && above.get().key().isEmpty()) {
      above = above.get().parent();
    }
    return Optional.ofNullable(
        WORDS.getProperty(
            prefix + above.map(Draft::key).orElse("") + "." + draft.key(),
            WORDS.getProperty(prefix + draft.key())));
  }

  private static Properties load() {
    try (Reader reader =
        new InputStreamReader(
            Objects.requireNonNull(Captions.class.getResourceAsStream("captions.properties")),
            StandardCharsets.UTF_8)) {
      Properties words = new Properties();
      words.load(reader);
      return words;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
