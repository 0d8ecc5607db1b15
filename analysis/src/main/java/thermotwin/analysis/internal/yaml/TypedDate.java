package thermotwin.analysis.internal.yaml;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import thermotwin.analysis.input.InputError;

/** A date in any spelling that can mean only one day. */
public final class TypedDate {
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|er)?";
  private static final String NAME = "(?<month>\\p{L}{3,12})";
  private static final String NUMBER = "(?<month>\\d{1,2})";
  private static final String YEAR = "(?<year>\\d{4})";
  private static final String GAP = "[ .,/-]*(?:(?:of|de) )?";
  private static final String MARK = " ?[./-] ?";

  /** Each group is one spelling, and holds the days that it could mean. */
  private static final List<List<Pattern>> SPELLINGS =
      Stream.of(
              List.of(
                  YEAR + MARK + NUMBER + MARK + DAY + "\\.?",
                  YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)"),
              List.of(
                  DAY + GAP + NAME + GAP + YEAR,
                  NAME + GAP + DAY + "[ .,/-]+" + YEAR,
                  YEAR + GAP + NAME + GAP + DAY),
              // Points go with the day first wherever they are the custom.
              List.of(DAY + "\\. ?" + NUMBER + "\\. ?" + YEAR),
              List.of(DAY + MARK + NUMBER + MARK + YEAR, NUMBER + MARK + DAY + MARK + YEAR))
          .map(group -> group.stream().map(each -> Pattern.compile("(?iu)" + each)).toList())
          .toList();

  /** Wider than the spellings, for a JSON Schema. */
  public static final String PATTERN = "^[0-9]{4}[-./ 0-9]|[0-9]{4}$";

  private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "nl", "pt");

  /** As a spreadsheet copies a date. */
  private static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00)?$");

  private TypedDate() {}

  /** Throws an {@link IllegalArgumentException} that is said of the key. */
  static LocalDate parse(String typed) {
    String text = MIDNIGHT.matcher(Scalars.spaced(typed)).replaceFirst("");
    for (List<Pattern> spelling : SPELLINGS) {
      List<LocalDate> days =
          spelling.stream()
              .map(pattern -> pattern.matcher(text))
              .filter(Matcher::matches)
              .flatMap(parts -> day(parts::group).stream())
              .distinct()
              .toList();
      if (days.size() > 1) {
        throw InputError.ofKey(
                "",
                "ambiguous-date",
                "is ambiguous: write {days:join  or }, not {text}",
                days,
                Scalars.quoted(typed))
            .refusal();
      } else if (days.size() == 1) {
        return days.get(0);
      }
    }
    throw InputError.ofKey(
            "",
            "not-a-date",
            "must be a date such as 2026-03-31 or 31 Mar 2026, not {text}",
            Scalars.quoted(typed))
        .refusal();
  }

  private static Optional<LocalDate> day(Function<String, String> part) {
    try {
      return Optional.of(
          LocalDate.of(
              Integer.parseInt(part.apply("year")),
              month(part.apply("month")),
              Integer.parseInt(part.apply("day"))));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** 0 unless the text is a number, or begins the name of just one month. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String start = text.toLowerCase(Locale.ROOT);
    List<Month> months =
        Stream.of(Month.values())
            .filter(
                month ->
                    LANGUAGES.stream()
                        .map(
                            language ->
                                month.getDisplayName(
                                    TextStyle.FULL, Locale.forLanguageTag(language)))
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(start)))
            .toList();
    return months.size() == 1 ? months.get(0).getValue() : 0;
  }
}
