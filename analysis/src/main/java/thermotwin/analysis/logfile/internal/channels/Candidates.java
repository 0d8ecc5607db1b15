package thermotwin.analysis.logfile.internal.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Limits;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.channels.Candidate.Tally;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.logfile.internal.table.Headings;
import thermotwin.analysis.logfile.internal.table.NumberColumn;
import thermotwin.analysis.logfile.internal.table.Places;
import thermotwin.analysis.logfile.internal.table.TextColumn;
import thermotwin.analysis.logfile.internal.time.OrderedRows;
import thermotwin.analysis.logfile.internal.time.Scans;

/**
 * The columns that were read, laid out against common scans, whether the file has a column for each
 * channel or one reading a row.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record Candidates(double[] timesS, List<Candidate> list, boolean oneReadingARow) {

  public static Candidates of(
      Headings headings,
      List<NumberColumn> numbers,
      List<TextColumn> keys,
      List<TextColumn> units,
      Places places,
      Function<int[], OrderedRows> timeline,
      String file) {
    Map<List<String>, int[]> groups = groups(keys, units, places.rows(), file);
    List<OrderedRows> timelines = new ArrayList<>();
    List<List<Candidate>> members = new ArrayList<>();
    // A logger's name beside many columns, or Keithley's "None", names no channel.
    boolean named =
        groups.size() > 1
            || (!keys.isEmpty() && numbers.stream().anyMatch(c -> isValue(headings.get(c.index))));
    groups.forEach(
        (key, rows) -> {
          List<Candidate> found = new ArrayList<>();
          for (NumberColumn column : numbers) {
            Tally tally = Tally.of(column.values, rows);
            Heading heading =
                headings
                    .get(column.index)
                    .orUnit(
                        unit(column, headings, numbers, units, rows, places, file), "unit column")
                    .orUnit(column.cellUnit, "cells");
            if (groups.size() == 1
                || tally.empty() + tally.texts() < rows.length
                || heading.isTemperature()
                || (!column.marked.kinds().isEmpty() && isValue(heading))) {
              found.add(new Candidate(heading, column, rows, tally));
            }
          }
          OrderedRows line = timeline.apply(rows);
          if (line.rows().length > 0) {
            timelines.add(line);
            members.add(named ? named(found, key) : found);
          }
        });
    Scans scans =
        timelines.size() == 1
            ? null
            : Scans.of(timelines.stream().map(OrderedRows::timesS).toList(), file);
    List<Candidate> all = new ArrayList<>();
    for (int i = 0; i < timelines.size(); i++) {
      int[] own = timelines.get(i).rows();
      int[] rows =
          scans == null
              ? own
              : Arrays.stream(scans.readings().get(i)).map(at -> at < 0 ? -1 : own[at]).toArray();
      members
          .get(i)
          .forEach(
              each -> all.add(new Candidate(each.heading(), each.column(), rows, each.tally())));
    }
    return new Candidates(
        scans == null ? timelines.get(0).timesS() : scans.timesS(), all, groups.size() > 1);
  }

  private static boolean isValue(Heading heading) {
    return HeadingWords.VALUE.is(heading.name());
  }

  /** The rows of each channel. Rows of one sensor in different kinds of unit are kept apart. */
  private static Map<List<String>, int[]> groups(
      List<TextColumn> keys, List<TextColumn> units, int rows, String file) {
    List<TextColumn> varying = keys.stream().filter(key -> key.words.size() > 1).toList();
    TextColumn unit =
        units.size() == 1
                && units.get(0).words.stream()
                        .map(Candidates::kind)
                        .filter(kind -> !kind.isEmpty())
                        .distinct()
                        .count()
                    > 1
            ? units.get(0)
            : null;
    if (varying.isEmpty() && unit == null) {
      List<String> key =
          keys.stream()
              .map(column -> column.words.get(0))
              .filter(word -> !HeadingWords.isMarker(word))
              .limit(1)
              .toList();
      int[] all = new int[rows];
      Arrays.setAll(all, row -> row);
      return Map.of(key, all);
    }
    List<String> kinds =
        unit == null ? List.of() : unit.words.stream().map(Candidates::kind).toList();
    Map<List<String>, IntStream.Builder> builders = new LinkedHashMap<>();
    for (int row = 0; row < rows; row++) {
      List<String> key = new ArrayList<>(varying.size() + 1);
      for (TextColumn column : varying) {
        key.add(column.words.get(column.wordAt(row)));
      }
      key.add(unit == null ? "" : kinds.get(unit.wordAt(row)));
      builders.computeIfAbsent(key, unused -> IntStream.builder()).add(row);
      if (builders.size() > Limits.COLUMNS) {
        throw Limits.passed(Limits.COLUMNS, "channels").in(file).exception();
      }
    }
    Map<List<String>, int[]> groups = new LinkedHashMap<>();
    builders.forEach(
        (key, builder) -> {
          List<String> words = key.subList(0, varying.size());
          boolean alone =
              builders.keySet().stream()
                      .filter(other -> other.subList(0, varying.size()).equals(words))
                      .count()
                  == 1;
          groups.put(
              alone || key.get(varying.size()).equals("temperature") ? words : key,
              builder.build().toArray());
        });
    return groups;
  }

  private static @Nullable Measure measure(String cell) {
    Measure unit = Heading.unitIn(cell);
    return unit != null
            || cell.isEmpty()
            || HeadingWords.isMarker(cell)
            || HeadingWords.TEMPERATURE.in(cell)
        ? unit
        : Measure.other(cell);
  }

  private static String kind(String cell) {
    Measure unit = measure(cell);
    return unit == null ? "" : unit.isTemperature() ? "temperature" : unit.symbol();
  }

  private static List<Candidate> named(List<Candidate> found, List<String> key) {
    String channel = String.join(" ", key).strip();
    List<Candidate> readings =
        found.stream()
            .filter(
                each ->
                    each.tally().numbers() + each.tally().markers() > 0 && !each.tally().counts())
            .toList();
    long temperatures = readings.stream().filter(each -> isMain(each.heading())).count();
    return found.stream()
        .map(
            each -> {
              Heading heading = each.heading();
              boolean main =
                  readings.contains(each)
                      && (readings.size() == 1 || (temperatures == 1 && isMain(heading)));
              return channel.isEmpty()
                  ? each
                  : each.with(
                      main
                          ? heading.named(channel, channel)
                          : heading.named(
                              channel + " " + heading.text(), channel + " " + heading.name()));
            })
        .toList();
  }

  private static boolean isMain(Heading heading) {
    return heading.isTemperature()
        || isValue(heading)
        || (heading.unit() == null && HeadingWords.TEMPERATURE.in(heading.name()));
  }

  /** A unit column follows its values, unless the first one precedes them or it is the only one. */
  private static @Nullable Measure unit(
      NumberColumn column,
      Headings headings,
      List<NumberColumn> numbers,
      List<TextColumn> units,
      int[] rows,
      Places places,
      String file) {
    if (units.isEmpty()) {
      return null;
    }
    boolean precedes = numbers.stream().noneMatch(each -> each.index == units.get(0).index - 1);
    TextColumn own =
        units.stream()
            .filter(unit -> unit.index == column.index + (precedes ? -1 : 1))
            .findFirst()
            .orElse(null);
    String name = headings.get(column.index).name();
    if (units.size() == 1) {
      boolean other =
          HeadingWords.HUMIDITY.in(name)
              || HeadingWords.OTHER_QUANTITY.in(name)
              || HeadingWords.DRIVE.is(name)
              || HeadingWords.REMARK.in(name);
      boolean oneValue =
          numbers.stream()
              .anyMatch(
                  each ->
                      isValue(headings.get(each.index))
                          && !headings.get(each.index).name().isEmpty());
      boolean degrees =
          units.get(0).words.stream()
              .allMatch(word -> kind(word).isEmpty() || kind(word).equals("temperature"));
      own =
          oneValue
              ? (isValue(headings.get(column.index)) ? units.get(0) : null)
              : !degrees ? own : other ? null : units.get(0);
    }
    if (own == null) {
      return null;
    }
    List<@Nullable Measure> measures = new ArrayList<>();
    own.words.forEach(word -> measures.add(measure(word)));
    Measure first = null;
    for (int row : rows) {
      Measure unit = measures.get(own.wordAt(row));
      if (first != null && unit != null && !unit.isSame(first)) {
        throw NumberColumn.unitChanges(file, places.line(row), first, unit);
      }
      first = first == null ? unit : first;
    }
    return first;
  }
}
