package thermotwin.instruments.registermap.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;

/**
 * The holding registers by which a model is known.
 *
 * @param confirmed whether every such unit is known to match, so that one that does not is refused
 *     even if the plan names it
 */
public record Identification(
    Mark model, @Nullable Mark version, @JsonProperty(defaultValue = "true") boolean confirmed) {
  static final int MAX_CHARACTERS = 32;

  /** How registers are turned into text. */
  public enum Form {
    /** One register as four hexadecimal digits, in capitals. */
    HEX,
    DECIMAL,
    /** A character in each register. */
    TEXT
  }

  /**
   * One fact about the unit.
   *
   * @param value what a unit says, and so what the emulator says
   * @param matches a regular expression for all that such units say, if {@code value} is not all
   * @param characters the registers that a text takes
   */
  public record Mark(
      int at,
      @JsonProperty(defaultValue = "decimal") Form form,
      String value,
      @Nullable String matches,
      @JsonProperty(defaultValue = "1") int characters) {
    public Mark {
      Require.between("characters", characters, 1, form == Form.TEXT ? MAX_CHARACTERS : 1);
      Require.between("at", at, 0, RegisterMap.LAST_ADDRESS + 1 - characters);
      checkPattern("matches", matches);
      Require.that(
          switch (form) {
            case HEX -> value.matches("[0-9A-F]{4}");
            case DECIMAL -> value.matches("0|[1-9]\\d{0,4}") && Integer.parseInt(value) <= 0xffff;
            case TEXT -> value.matches("[ -~]+") && value.length() <= characters;
          },
          "value",
          "does not fit its `form`");
      Require.that(matches == null || value.matches(matches), "matches", "must match `value`");
    }

    public boolean accepts(String text) {
      return matches == null ? text.equals(value) : text.matches(matches);
    }
  }

  public Identification {
    Require.that(
        Stream.of("", "0", "0000", "FFFF", "65535").noneMatch(model::accepts),
        "model",
        "would match a unit that answers all zeros or all ones, and so identifies nothing");
  }

  static void checkPattern(String key, @Nullable String expression) {
    try {
      if (expression != null) {
        Pattern.compile(expression);
      }
    } catch (PatternSyntaxException e) {
      Require.that(false, key, "is no regular expression: {cause}", e.getDescription());
    }
  }
}
