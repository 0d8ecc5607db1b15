package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;
import thermotwin.analysis.logfile.internal.cells.Measure;

/**
 * Finds the headings of a table whose columns are listed in the preamble, one to a line or block.
 */
final class ColumnList {
  /** "[Channel 2]", "## Series 0 Temp(°C)", "# name 1 = t090C: Temperature [deg C]". */
  private static final Pattern NUMBERED =
      Pattern.compile("[\\W_]{0,6}(\\p{L}+)[\\s_]*([0-9]{1,4})\\b[\\s:=,;]*(.{0,300})");

  private static final Pattern SETTING = Pattern.compile("([^=:]{1,40})[=:]\\s*(.{1,200})");
  private static final Pattern CELL_END = Pattern.compile("\\t| {2,}");

  private record Item(int number, String heading) {}

  private ColumnList() {}

  /** A row of headings, if some list has an entry for each column after the time, or for all. */
  static Optional<Line> of(ReadingsTable table) {
    List<Line> above = table.above();
    int afterTime = table.sample().get(0).kinds().lastIndexOf(Kind.STAMP) + 1;
    Map<String, List<Item>> lists = new LinkedHashMap<>();
    for (int i = 0; i < above.size(); i++) {
      Matcher entry = NUMBERED.matcher(above.get(i).raw());
      if (entry.matches() && HeadingWords.LISTED_COLUMN.spells(entry.group(1))) {
        int number = Integer.parseInt(entry.group(2));
        List<Item> list = lists.computeIfAbsent(entry.group(1), word -> new ArrayList<>());
        if (!list.isEmpty() && number <= list.get(list.size() - 1).number) {
          list.clear();
        }
        boolean block = above.get(i).raw().startsWith("[");
        list.add(
            new Item(
                number,
                block ? fromBlock(above.subList(i + 1, above.size())) : fromLine(entry.group(3))));
      }
    }
    return lists.values().stream()
        .filter(list -> list.size() == table.width() - afterTime)
        .filter(list -> list.stream().noneMatch(item -> item.heading.isEmpty()))
        .findFirst()
        .map(
            list -> {
              List<String> cells = new ArrayList<>(Collections.nCopies(afterTime, ""));
              list.forEach(item -> cells.add(item.heading));
              return Line.of(above.get(above.size() - 1).number(), cells, String.join(" ", cells));
            });
  }

  /** The first cell, with the unit of a later one. */
  private static String fromLine(String rest) {
    List<String> cells = List.of(CELL_END.split(rest.strip(), -1));
    return withUnit(cells.get(0), cells.stream().skip(1));
  }

  private static String fromBlock(List<Line> following) {
    String name = "";
    List<String> lastWords = new ArrayList<>();
    for (Line line : following.stream().takeWhile(each -> !each.raw().startsWith("[")).toList()) {
      Matcher setting = SETTING.matcher(line.raw());
      if (setting.matches()) {
        String value = setting.group(2).strip();
        if (name.isEmpty() && HeadingWords.LISTED_NAME.is(setting.group(1))) {
          name = value;
        } else {
          lastWords.add(value.substring(value.lastIndexOf(' ') + 1));
        }
      }
    }
    return name.isEmpty() ? "" : withUnit(name, lastWords.stream());
  }

  private static String withUnit(String name, Stream<String> mayBeUnits) {
    return Heading.unitIn(name) != null
        ? name
        : mayBeUnits
            .map(Measure::of)
            // A lone K in such a list is the thermocouple's type.
            .filter(unit -> unit != null && unit.seconds() == 0 && !unit.symbol().equals("K"))
            .findFirst()
            .map(unit -> name + " (" + unit.symbol() + ")")
            .orElse(name);
  }
}
