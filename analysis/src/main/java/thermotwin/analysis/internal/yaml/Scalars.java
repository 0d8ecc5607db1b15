package thermotwin.analysis.internal.yaml;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Unknown;

/**
 * Single values as people type them. A refusal is an {@link IllegalArgumentException} whose error
 * is said of the value's key.
 */
public final class Scalars {
  private static final int LONGEST_NUMBER = 64;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** "1 050", "1'050.5", "1,050.5", "1.050,5" or "1,050,000": its marks can mean only one thing. */
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\2\\d{3})*+)((?!\\2)[.,]\\d+)?");

  private Scalars() {}

  /** A finite number, with a decimal point or comma and any kind of minus sign. */
  public static double number(String text) {
    if (!isNumeral(text)) {
      throw refusal("not-a-number", "must be a number, not {text}", quoted(text));
    }
    String plain = numeral(text);
    if (MAYBE_THOUSANDS.matcher(plain).matches()) {
      throw refusal(
          "ambiguous-number",
          "is ambiguous: write {decimal} or {thousands}, not {text}",
          plain.replace(',', '.'),
          plain.replace(",", ""),
          quoted(text));
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw refusal("not-a-number", "must be finite, not {text}", quoted(text));
    }
    return value;
  }

  static boolean isNumeral(String text) {
    return text.strip().length() <= LONGEST_NUMBER && NUMBER.matcher(numeral(text)).matches();
  }

  private static String numeral(String text) {
    String plain = spaced(text).replace('\u2212', '-').replace('\u2013', '-');
    Matcher grouped = GROUPED.matcher(plain);
    if (NUMBER.matcher(plain).matches() || !grouped.matches()) {
      return plain;
    }
    String decimals = grouped.group(3) == null ? "" : grouped.group(3).replace(',', '.');
    return grouped.group(1).replace(grouped.group(2), "") + decimals;
  }

  /** With plain spaces for no-break and thin ones, and none at the ends. */
  static String spaced(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2009', ' ').strip();
  }

  private static IllegalArgumentException refusal(String code, String template, Object... values) {
    return InputError.ofKey("", code, template, values).refusal();
  }

  public static Object of(Class<?> type, String text) {
    if (type == String.class) {
      return text;
    } else if (type == double.class || type == Double.class) {
      return number(text);
    } else if (type == int.class || type == Integer.class) {
      long whole = whole(text);
      if (whole != (int) whole) {
        throw refusal("out-of-range", "is too large: {text}", text);
      }
      return (int) whole;
    } else if (type == long.class || type == Long.class) {
      return whole(text);
    } else if (type == boolean.class || type == Boolean.class) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> true;
        case "false", "no", "off" -> false;
        default ->
            throw refusal("invalid-value", "must be true or false, not {text}", quoted(text));
      };
    } else if (type == LocalDate.class) {
      return TypedDate.parse(text);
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
    throw refusal("unknown-name", "has {unknown}", Unknown.name("value", text, spellings));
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
        throw refusal("not-a-number", "must be a whole number, not {text}", quoted(text));
      }
      return (long) value;
    }
  }

  static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_NUMBER ? text.substring(0, LONGEST_NUMBER) + "…" : text)
        + "'";
  }
}
