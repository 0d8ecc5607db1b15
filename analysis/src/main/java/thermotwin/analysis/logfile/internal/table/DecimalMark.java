package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Numerals;

/**
 * How a column writes its numbers.
 *
 * @param sign the decimal mark, where the sample leaves no doubt of it; else 0
 * @param grouped whether any other mark separates thousands, whatever the number before
 */
record DecimalMark(char sign, boolean grouped) {
  private static final Pattern UP_TO_THREE_DIGITS = Pattern.compile("[0-9]{1,3}");
  private static final Pattern THREE_DIGITS = Pattern.compile("[+-]?[0-9]{3}");

  /** As thousands, larger figures than this would not follow on from three digits. */
  private static final int MOST_THOUSANDS = 100;

  /** Nothing that is surveyed is hotter than this many thousand degrees. */
  private static final int HOTTEST_THOUSANDS = 3;

  /** Of readings, in a table whose cells together prove the decimal mark {@code fileMark}, or 0. */
  static DecimalMark ofReadings(ReadingsTable table, int index, char fileMark) {
    List<String> cells = table.cells(index);
    char proven = Numerals.provenMark(cells);
    List<String> doubtful = cells.stream().filter(Numerals::readsTwoWays).toList();
    if (proven != 0 || doubtful.isEmpty()) {
      return new DecimalMark(proven != 0 ? proven : fileMark, false);
    }
    char written = doubtful.get(0).contains(",") ? ',' : '.';
    double largest =
        doubtful.stream().mapToDouble(cell -> Math.abs(Numerals.value(cell))).max().orElseThrow();
    if (largest < MOST_THOUSANDS && cells.stream().anyMatch(THREE_DIGITS.asMatchPredicate())) {
      return new DecimalMark(written == ',' ? '.' : ',', false); // 998 and then 1,020.
    }
    boolean foreign =
        fileMark != 0 ? fileMark != written : written == ',' && table.source().splitsAt(',');
    if (foreign && doubtful.size() == cells.size() && largest < HOTTEST_THOUSANDS) {
      throw readsTwoWays(table, index, doubtful.get(0));
    }
    return new DecimalMark(written, false);
  }

  /** Of times, which may leap from 0 to "3,600" as no reading does. */
  static DecimalMark ofTimes(ReadingsTable table, int index, char fileMark) {
    List<String> cells = table.cells(index);
    List<String> small = cells.stream().filter(UP_TO_THREE_DIGITS.asMatchPredicate()).toList();
    if (fileMark == 0 || Numerals.provenMark(cells) != 0 || small.isEmpty()) {
      return ofReadings(table, index, fileMark);
    }
    // After a bare 0, "1,001" is as likely a second with its jitter as a thousand.
    if (small.stream().allMatch(cell -> cell.startsWith("0"))) {
      for (String cell : cells) {
        if (Numerals.readsTwoWays(cell) && cell.indexOf(fileMark) < 0 && !cell.endsWith("0")) {
          throw readsTwoWays(table, index, cell);
        }
      }
    }
    return new DecimalMark(fileMark, true);
  }

  private static InputException readsTwoWays(ReadingsTable table, int index, String cell) {
    return table.refusal(
        InputError.of(
                "number-ambiguous",
                "{cell} in column {column} could hold a decimal mark or a thousands separator",
                HeadingWords.quoted(cell),
                index + 1)
            .advising("save the numbers without thousands separators, and with one decimal mark"));
  }
}
