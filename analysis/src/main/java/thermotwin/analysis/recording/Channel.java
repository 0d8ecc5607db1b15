package thermotwin.analysis.recording;

import java.util.List;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * One sensor's readings, one a scan.
 *
 * @param name the bare name, without a unit: {@code Chan 101} for the heading {@code Chan 101 (C)}
 * @param heading the heading as a log wrote it; the name where there was none
 * @param marks the cells that were no plain number, in order of time
 * @param source the name of the log that it came from; empty for a channel that was acquired
 */
public record Channel(
    String name,
    String heading,
    Unit unit,
    Series values,
    Meaning meaning,
    List<Mark> marks,
    String source) {

  public Channel {
    marks = List.copyOf(marks);
  }

  public Channel(String name, String heading, Unit unit, Series values) {
    this(name, heading, unit, values, Meaning.of(unit), List.of(), "");
  }

  public Channel(String name, Unit unit, Series values) {
    this(name, name, unit, values, Meaning.of(unit), List.of(), "");
  }

  /** A temperature in another unit; any other channel as it is. */
  public Channel in(TemperatureUnit wanted) {
    TemperatureUnit logged = unit.temperature().orElse(wanted);
    return logged == wanted
        ? this
        : new Channel(
            name,
            heading,
            Unit.of(wanted),
            Series.derived(values.size(), scan -> wanted.from(logged, values.get(scan))),
            meaning,
            marks.stream().map(mark -> mark.withBound(wanted.from(logged, mark.bound()))).toList(),
            source);
  }

  /** With other readings in the same unit, and the same marks. */
  public Channel withValues(Series others) {
    return new Channel(name, heading, unit, others, meaning, marks, source);
  }

  public Channel withMeaning(Meaning other) {
    return new Channel(name, heading, unit, values, other, marks, source);
  }
}
