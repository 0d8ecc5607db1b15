package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.internal.cells.Entry;
import thermotwin.analysis.logfile.internal.cells.Line;

/**
 * A maker's format. dialects.txt lists them, and explains each part.
 *
 * @param headings of a file that has none; else empty
 */
public record Dialect(
    String name,
    @Nullable DateOrder dateOrder,
    boolean countsSeconds,
    boolean countsDays,
    List<String> headings,
    Pattern belowRange) {
  private static final List<Entry> KNOWN = Entry.of("dialects.txt");
  private static final Entry GENERAL = new Entry("general table", Map.of());

  public static Dialect of(ReadingsTable table) {
    String above =
        table.above().stream()
            .map(Line::raw)
            .collect(Collectors.joining("\n"))
            .toLowerCase(Locale.ROOT);
    String first = table.sample().get(0).raw();
    Entry entry =
        KNOWN.stream()
            .filter(
                each ->
                    above.isEmpty()
                        ? first.matches(each.anyOf("first-row"))
                        : each.all("phrase").stream().anyMatch(phrase -> holds(above, phrase)))
            .findFirst()
            .orElse(GENERAL);
    String order = entry.one("date-order");
    return new Dialect(
        entry.name(),
        order.isEmpty() ? null : DateOrder.valueOf(order.toUpperCase(Locale.ROOT)),
        entry.one("time").equals("seconds"),
        entry.one("time").equals("day-number"),
        entry.all("headings").stream().flatMap(all -> Stream.of(all.split("\\|"))).toList(),
        Pattern.compile(entry.anyOf("below-range")));
  }

  /** Not within a word: "DairyRecords" has no "yrec". */
  private static boolean holds(String text, String phrase) {
    for (int at = text.indexOf(phrase); at >= 0; at = text.indexOf(phrase, at + 1)) {
      if (at == 0
          || !Character.isLetter(phrase.charAt(0))
          || !Character.isLetter(text.charAt(at - 1))) {
        return true;
      }
    }
    return false;
  }
}
