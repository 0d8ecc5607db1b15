package thermotwin.analysis.internal.yaml;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import thermotwin.analysis.internal.Names;

/** Single values as people type them. A refusal is an {@link IllegalArgumentException}. */
public final class Scalars {
  private static final int LONGEST_NUMBER = 64;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Scalars() {}

  /** A finite number, with a decimal point or comma and any kind of minus sign. */
  public static double number(String text) {
    String plain =
        text.replace('\u00a0', ' ').strip().replace('\u2212', '-').replace('\u2013', '-');
    if (plain.length() > LONGEST_NUMBER || !NUMBER.matcher(plain).matches()) {
      throw new IllegalArgumentException("must be a number, not " + quoted(text));
    }
    if (MAYBE_THOUSANDS.matcher(plain).matches()) {
      throw new IllegalArgumentException(
          "is ambiguous: write "
              + plain.replace(',', '.')
              + " or "
              + plain.replace(",", "")
              + ", not "
              + quoted(text));
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("must be finite, not " + quoted(text));
    }
    return value;
  }

  static Object of(Class<?> type, String text) {
    if (type == String.class) {
      return text;
    } else if (type == double.class || type == Double.class) {
      return number(text);
    } else if (type == int.class || type == Integer.class) {
      long whole = whole(text);
      if (whole != (int) whole) {
        throw new IllegalArgumentException("is too large: " + text);
      }
      return (int) whole;
    } else if (type == long.class || type == Long.class) {
      return whole(text);
    } else if (type == boolean.class || type == Boolean.class) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> true;
        case "false", "no", "off" -> false;
        default -> throw new IllegalArgumentException("must be true or false, not " + quoted(text));
      };
    } else if (type == LocalDate.class) {
      try {
        return LocalDate.parse(text.strip());
      } catch (DateTimeParseException e) {
        throw new IllegalArgumentException(
            "must be a date such as 2026-03-31, not " + quoted(text), e);
      }
    } else if (type.isEnum()) {
      return constant(type, text);
    }
    throw new IllegalStateException("no YAML form for " + type);
  }

  /** The enum constant that a file spells as {@code text}. */
  public static <T> T constant(Class<T> type, String text) {
    List<String> spellings = Key.spellings(type);
    String typed =
        text.replaceAll("[°º]", "")
            .replace("℃", "C")
            .replace("℉", "F")
            .replaceFirst(
                "(?i)^(deg(?:rees?)?[ .]*)?(?:(c)(?:elsius)?|(f)(?:ahrenheit)?|(k)(?:elvin)?)$",
                "$2$3$4");
    String folded = Names.fold(typed);
    for (int i = 0; i < spellings.size(); i++) {
      if (Names.fold(spellings.get(i)).equals(folded)
          || Key.aliases((Enum<?>) type.getEnumConstants()[i])
              .map(Names::fold)
              .anyMatch(folded::equals)) {
        return type.getEnumConstants()[i];
      }
    }
    throw new IllegalArgumentException("has " + Names.unknown("value", text, spellings));
  }

  /** How a file spells an enum constant. */
  public static String spelling(Enum<?> constant) {
    return Key.spelling(constant);
  }

  private static long whole(String text) {
    try {
      return text.strip().matches("0[xX]\\p{XDigit}{1,15}")
          ? Long.decode(text.strip())
          : Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      double value = number(text);
      if (value != Math.rint(value) || Math.abs(value) > 1e15) {
        throw new IllegalArgumentException("must be a whole number, not " + quoted(text), e);
      }
      return (long) value;
    }
  }

  private static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_NUMBER ? text.substring(0, LONGEST_NUMBER) + "…" : text)
        + "'";
  }
}
