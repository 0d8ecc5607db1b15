package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.recording.Unit;

/** Splits one heading into its name and its unit. */
final class UnitInHeading {
  private static final int LONGEST = 300;
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}\\u00a0]+");
  private static final Pattern BETWEEN_HASHES = Pattern.compile("^# (.*) #$");
  private static final Pattern ONSET_SERIALS =
      Pattern.compile("\\(?LGR S/N.*?(?:LBL: *([^)]*)\\)?)?$");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{（［]([^()\\[\\]{}（）]*)[)\\]}）］]");
  private static final Pattern SPELLED_OUT =
      Pattern.compile(
          "(?iu)(?:\\bin )?("
              + Measure.DEGREE
              + " ?[cсfk]|℃|℉|(?<![a-z])(?:(?:deg(?:ree)?s?|grad)[ ._]{0,2}(?:[cfk]|celsius|fahrenheit)"
              + "|celsius|celcius|fahrenheit|kelvin)|(?-i:(?<=[a-z])Deg[CFK])|[?^*][cf]|% ?r\\.?[hf]\\.?|%)(?![\\p{L}])");

  /** A name, what parts it from the last word, and that word. */
  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(.+?)(\\s*[,/:]\\s*|\\s+in\\s+|[\\s_]+|(?<=(?i:temp|temperature)))([\\p{L}]{1,7})");

  private static final Pattern SETS_OFF_A_UNIT = Pattern.compile(".*([,/:]|in).*");
  private static final Pattern LOOSE_END = Pattern.compile("[ ,/_:;]+$");

  /** "Door (M)" is the middle one and "TC1 (S)" a type: metres and seconds have small letters. */
  private static final String LABELS = "GHMS";

  /** Where a heading may keep its unit, surest first. */
  private static final List<Function<UnitInHeading, Optional<Heading>>> PLACES =
      List.of(UnitInHeading::inBrackets, UnitInHeading::spelledOut, UnitInHeading::asLastWord);

  private final String text;
  private final String rest;
  private final boolean lettersAreLabels;
  private final String unitLetters;

  UnitInHeading(String text, boolean lettersAreLabels, String unitLetters) {
    this.text = text;
    this.lettersAreLabels = lettersAreLabels;
    this.unitLetters = unitLetters;
    String line =
        BLANKS.matcher(text.substring(0, Math.min(LONGEST, text.length()))).replaceAll(" ");
    line = BETWEEN_HASHES.matcher(line).replaceAll("$1");
    Matcher serials = ONSET_SERIALS.matcher(line);
    rest =
        serials.find()
            ? (line.substring(0, serials.start())
                    + (serials.group(1) == null ? "" : "<" + serials.group(1) + ">"))
                .strip()
            : line;
  }

  Heading split() {
    for (Function<UnitInHeading, Optional<Heading>> place : PLACES) {
      Optional<Heading> found = place.apply(this);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return Heading.of(text, rest, null);
  }

  /** The last such brackets count, but in "TC1 (K) [°C]" the letter is the thermocouple's type. */
  private Optional<Heading> inBrackets() {
    Heading found = null;
    for (Matcher brackets = BRACKETS.matcher(rest); brackets.find(); ) {
      Measure unit = Measure.of(brackets.group(1));
      if (unit != null && !(unit.isBareLetter() && (found != null || isLabel(unit)))) {
        found = without(brackets, unit);
      }
    }
    return Optional.ofNullable(found);
  }

  private boolean isLabel(Measure letter) {
    return (LABELS.contains(letter.symbol()) && !HeadingWords.isTimeHeading(rest))
        || lettersAreLabels
        || SPELLED_OUT.matcher(rest).find();
  }

  /** In "Oven 180°C probe" the degrees belong to the name, yet still tell the unit. */
  private Optional<Heading> spelledOut() {
    Heading found = null;
    for (Matcher spelled = SPELLED_OUT.matcher(rest); spelled.find(); ) {
      Measure unit = Measure.of(spelled.group(1));
      found = unit == null ? found : without(spelled, unit);
    }
    return Optional.ofNullable(found);
  }

  private Optional<Heading> asLastWord() {
    Matcher parts = LAST_WORD.matcher(rest);
    Measure unit = parts.matches() ? Measure.of(parts.group(3)) : null;
    return unit != null && isUnit(parts.group(1), parts.group(2), unit)
        ? Optional.of(Heading.of(text, parts.group(1), unit))
        : Optional.empty();
  }

  private boolean isUnit(String name, String between, Measure unit) {
    boolean setOff = SETS_OFF_A_UNIT.matcher(between).matches();
    if (unit.seconds() > 0) {
      return HeadingWords.isTimeHeading(rest);
    } else if (!unit.isBareLetter()) {
      // "#1:oC" and "#2:rH" are units, but "Door RH" may be the right-hand one.
      boolean camel =
          HeadingWords.of(unit.symbol()).size() > 1
              && Character.isLowerCase(unit.symbol().charAt(0));
      return !between.isEmpty() && (camel || !HeadingWords.NAME_ENDING.spells(unit.symbol()));
    } else if (lettersAreLabels) {
      return false;
    } else if (setOff) {
      // "Shelf:A" is a place.
      return !between.contains(":") || (unit.isTemperature() && unit.unit() != Unit.KELVIN);
    } else if (!unit.isTemperature()) {
      return HeadingWords.OTHER_QUANTITY.in(name) || HeadingWords.DRIVE.is(name);
    }
    String words = HeadingWords.plain(name);
    return words.endsWith("temp")
        || words.endsWith("temperature")
        || (unit.unit() != Unit.KELVIN && unitLetters.contains(unit.symbol()));
  }

  private Heading without(Matcher unitAt, Measure unit) {
    String before = LOOSE_END.matcher(rest.substring(0, unitAt.start())).replaceAll("");
    String after = rest.substring(unitAt.end()).strip();
    boolean closes = after.startsWith(")") || after.startsWith("]");
    // Brackets that held only the unit go with it; any others are part of the name.
    String name =
        (closes && (before.endsWith("(") || before.endsWith("["))
                ? before.substring(0, before.length() - 1).strip()
                    + " "
                    + after.substring(1).strip()
                : before + (closes ? "" : " ") + after)
            .strip();
    return Heading.of(text, name.isEmpty() ? rest : name, unit);
  }
}
