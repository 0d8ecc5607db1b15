package thermotwin.analysis.logfile.internal.cells;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Mark.Kind;

/**
 * A cell among readings that is more than a plain number, and no mere sign of a missing one.
 *
 * @param number the reading or the bound as written, with its unit; empty if there is none
 */
public record MarkedCell(Kind kind, String number) {
  private static final int LONGEST = 80;

  /** What stands before the one number of a cell, the number, and what follows. */
  private static final Pattern AROUND_NUMBER =
      Pattern.compile(
          "(\\D*?)((?:[+\\-\u2212] *)?[.,]?\\d(?:[\\d.,]*\\d)?(?:[eE][+-]?\\d+)?"
              + "(?: ?(?:"
              + Measure.DEGREE
              + " ?[CF]|℃|℉|% ?(?i:rh)?))?)(\\D*)");

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern GREATER = Pattern.compile("[>＞≥≧]=?");
  private static final Pattern LESS = Pattern.compile("[<＜≤≦]=?");
  private static final Pattern PLUS_SIGNS = Pattern.compile("\\+[+.]+|[>＞^↑▲]+|\\+?∞");
  private static final Pattern LESS_SIGNS = Pattern.compile("[<＜↓▼]+|-∞");

  /** A number that was too wide for its column. */
  private static final Pattern TOO_WIDE = Pattern.compile("#{3,}|\\*{3,}");

  private static final Pattern FLAG_SIGNS = Pattern.compile("[*!#^†‡↑↓▲▼△▽⚠＊ ()\\[\\]]*");
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+(?:[-_]\\p{L}+)*+");
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[].*[)\\]]");

  /** The parts of a cell that has a number. */
  private record Parts(String before, String after) {
    Stream<String> both() {
      return Stream.of(before, after).filter(part -> !part.isEmpty());
    }

    boolean say(HeadingWords words) {
      return both()
          .map(MarkedCell::lowered)
          .anyMatch(part -> words.is(part) && !HeadingWords.FLAG.is(part));
    }
  }

  private record Rule(Kind kind, Predicate<Parts> applies) {}

  /** For a cell with one number; the first that applies decides. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(Kind.UNREADABLE, MarkedCell::isDistrusted),
          new Rule(
              Kind.ABOVE_RANGE,
              cell -> GREATER.matcher(cell.before).matches() || cell.say(HeadingWords.ABOVE_RANGE)),
          new Rule(
              Kind.BELOW_RANGE,
              cell -> LESS.matcher(cell.before).matches() || cell.say(HeadingWords.BELOW_RANGE)),
          new Rule(Kind.OUT_OF_RANGE, cell -> cell.say(HeadingWords.OUT_OF_RANGE)),
          new Rule(Kind.FLAGGED, cell -> cell.both().allMatch(MarkedCell::isFlag)));

  private static final MarkedCell UNREADABLE = new MarkedCell(Kind.UNREADABLE, "");

  /** What a cell that is no plain number says; null if it is only text, or a missing reading. */
  public static @Nullable MarkedCell of(String written) {
    String cell = BLANKS.matcher(written).replaceAll(" ");
    if (!HeadingWords.hasDigit(cell)) {
      return withoutNumber(cell);
    } else if (HeadingWords.ERROR_VALUE.spells(cell)) {
      return null;
    }
    Matcher around = AROUND_NUMBER.matcher(cell);
    if (cell.length() > LONGEST || !around.matches() || Numerals.parse(around.group(2)) == null) {
      return UNREADABLE;
    }
    var parts = new Parts(around.group(1).strip(), around.group(3).strip());
    return RULES.stream()
        .filter(rule -> rule.applies.test(parts))
        .findFirst()
        .filter(rule -> rule.kind != Kind.UNREADABLE)
        .map(rule -> new MarkedCell(rule.kind, around.group(2)))
        .orElse(UNREADABLE);
  }

  /** Whether it is one even outside a column of readings, where "H1" and "#2" are names. */
  public boolean isSurelyAReading() {
    return kind != Kind.UNREADABLE
        && (kind != Kind.FLAGGED || number.contains(".") || number.contains(","));
  }

  private static @Nullable MarkedCell withoutNumber(String cell) {
    // A display keeps its decimal point: "LLL.L".
    String words = lowered(cell).replace(".", "");
    boolean minus = cell.startsWith("-") && !cell.endsWith("-");
    if (HeadingWords.ABOVE_RANGE.is(words) || PLUS_SIGNS.matcher(cell).matches()) {
      return new MarkedCell(minus ? Kind.BELOW_RANGE : Kind.ABOVE_RANGE, "");
    } else if (HeadingWords.BELOW_RANGE.is(words) || LESS_SIGNS.matcher(cell).matches()) {
      return new MarkedCell(Kind.BELOW_RANGE, "");
    } else if (TOO_WIDE.matcher(cell).matches()) {
      return UNREADABLE;
    }
    // "Over temperature" and "> max" say as much, in words that no list can foresee.
    boolean beyond =
        HeadingWords.OUT_OF_RANGE.in(words)
            || (HeadingWords.FLAG.is(words) && HeadingWords.ALARM.in(words))
            || HeadingWords.of(words).stream().anyMatch(MarkedCell::namesASide)
            || GREATER.matcher(cell).lookingAt()
            || (LESS.matcher(cell).lookingAt() && !cell.endsWith(">"));
    return beyond ? new MarkedCell(Kind.OUT_OF_RANGE, "") : null;
  }

  /** Not "low" as in "Low battery". */
  private static boolean namesASide(String word) {
    return word.length() > 2
        && !HeadingWords.FLAG.spells(word)
        && (HeadingWords.ABOVE_RANGE.spells(word) || HeadingWords.BELOW_RANGE.spells(word));
  }

  private static boolean isDistrusted(Parts cell) {
    return cell.both()
        .map(MarkedCell::lowered)
        .anyMatch(
            part ->
                part.contains("?")
                    || HeadingWords.DOUBT.in(part)
                    || (HeadingWords.MARKER.in(part) && !HeadingWords.FLAG.is(part)));
  }

  /** Signs such as an asterisk, a known word, or any remark in brackets that names no unit. */
  private static boolean isFlag(String part) {
    String letters = HeadingWords.plain(lowered(part));
    if (IN_BRACKETS.matcher(part).matches() && !letters.isEmpty()) {
      return HeadingWords.FLAG.is(letters) || Measure.of(part) == null;
    }
    String signs = LETTERS.matcher(part).replaceAll("");
    return FLAG_SIGNS.matcher(signs).matches()
        && (letters.isEmpty() || HeadingWords.FLAG.is(letters));
  }

  /** So that "HiHi" and "oL" stay one word. */
  private static String lowered(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
