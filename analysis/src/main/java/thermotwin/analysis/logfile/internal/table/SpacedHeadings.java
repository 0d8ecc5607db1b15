package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;

/** Matches headings to columns where spaces separate the cells and also stand within headings. */
public final class SpacedHeadings {
  private static final int LONGEST_HEADING = 200;
  private static final Pattern OPEN_BRACKET = Pattern.compile(".*[(\\[][^)\\]]*");
  private static final Pattern COMMENT_SIGN = Pattern.compile("^(?:[#%]|//) *");
  private static final Pattern WIDE_GAP = Pattern.compile(" {2,}|\\s*\t\\s*");

  // Whether a word belongs to the heading before it.
  private static final BiPredicate<String, String> BRACKET =
      (before, word) ->
          word.startsWith("(") || word.startsWith("[") || OPEN_BRACKET.matcher(before).matches();
  private static final BiPredicate<String, String> UNIT =
      BRACKET.or((before, word) -> Measure.of(word) != null && Measure.of(before) == null);

  private SpacedHeadings() {}

  /** The line with "Correction (K)" as one cell. */
  public static Line withBracketsJoined(Line line) {
    return line.hasDecimals()
        ? line
        : Line.of(line.number(), join(line.cells(), BRACKET), line.raw());
  }

  /** The line with one cell a column, or null if no way of joining its words gives that. */
  static @Nullable Line align(Line line, ReadingsTable table) {
    List<String> words = new ArrayList<>(line.cells());
    if (words.size() > 1 && COMMENT_SIGN.matcher(words.get(0)).matches()) {
      words.remove(0);
    }
    List<List<String>> ways =
        List.of(
            List.of(WIDE_GAP.split(COMMENT_SIGN.matcher(line.raw()).replaceFirst(""), -1)),
            join(words, BRACKET),
            join(words, UNIT),
            join(words, UNIT.or(SpacedHeadings::isItsNumber)),
            words);
    int width = table.width();
    int time = table.sample().get(0).kinds().indexOf(Kind.STAMP);
    int timeCells = 0;
    while (time >= 0
        && (table.isMostly(time + timeCells, Kind.STAMP)
            || HeadingWords.HALF_DAY.spells(table.sample().get(0).cell(time + timeCells)))) {
      timeCells++;
    }
    for (List<String> way : ways) {
      List<String> cells = new ArrayList<>(way);
      boolean onlyUnits = cells.stream().allMatch(cell -> Measure.of(cell) != null);
      int lacking = width - cells.size();
      if (onlyUnits && lacking > 0 && lacking <= Math.max(1, time + timeCells)) {
        cells.addAll(0, Collections.nCopies(lacking, ""));
      } else if (lacking > 0 && lacking < timeCells && cells.size() > time) {
        // One heading may stand over a date, a time and AM or PM.
        int headed = timeCells - lacking;
        if (cells.size() >= time + headed
            && HeadingWords.isTimeHeading(cells.get(time + headed - 1))) {
          cells.addAll(time + headed, Collections.nCopies(lacking, ""));
        }
      }
      // "Time Top left Door" has a word for each column, but "Top" would head the time of day.
      if (cells.size() == width
          && (timeCells < 2
              || !line.hasTimeHeading()
              || cells.subList(time + 1, time + timeCells).stream()
                  .allMatch(SpacedHeadings::mayHeadTime))) {
        return Line.of(line.number(), cells, line.raw());
      }
    }
    return null;
  }

  private static boolean isItsNumber(String before, String word) {
    return !word.isEmpty()
        && word.chars().allMatch(Character::isDigit)
        && before.chars().allMatch(Character::isLetter);
  }

  private static boolean mayHeadTime(String cell) {
    return HeadingWords.isTimeHeading(cell) || HeadingWords.PART_OF_TIME.is(cell);
  }

  private static List<String> join(List<String> words, BiPredicate<String, String> belongs) {
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      int last = cells.size() - 1;
      if (last >= 0
          && cells.get(last).length() < LONGEST_HEADING
          && belongs.test(cells.get(last), word)) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    return cells;
  }
}
