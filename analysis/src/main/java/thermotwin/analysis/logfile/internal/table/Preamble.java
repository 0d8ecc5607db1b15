package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.cells.Stamp;

/** What the lines above the headings say of the unit, the start and the interval. */
public final class Preamble {
  private static final Pattern LABELLED =
      Pattern.compile("[#%; ]*([^:=0-9]{1,40}?)\\s*[:=]\\s*(.{1,80})");
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?iu)"
              + Measure.DEGREE
              + " ?[cf]\\b|℃|℉|\\bdeg(rees?)?[ .]?[cf]\\b|celsius|fahrenheit|kelvin");
  private static final Pattern UNIT_PREFIX = Pattern.compile("(?i)^unit");
  private static final Pattern AMOUNT = Pattern.compile("([0-9]+(?:[.,][0-9]+)?) ?(\\p{L}*)");

  /** A line as a label and the rest, whether a separator, a colon or an equals sign parts them. */
  private record Setting(String label, String value) {}

  private final List<Line> lines;
  private final List<Setting> entries = new ArrayList<>();

  public Preamble(List<Line> lines) {
    this.lines = lines;
    for (Line line : lines) {
      List<String> cells =
          line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
      Matcher labelled = LABELLED.matcher(String.join(" ", cells));
      if (labelled.matches()) {
        entries.add(new Setting(labelled.group(1), labelled.group(2)));
      } else if (cells.size() > 1) {
        entries.add(new Setting(cells.get(0), String.join(" ", cells.subList(1, cells.size()))));
      }
    }
  }

  /** The unit in this channel's line of a channel list. */
  public @Nullable Measure unitOf(Heading heading) {
    String name = ChannelNames.key(heading.name());
    for (Line line : lines) {
      if (line.written() > 2
          && !name.isEmpty()
          && (ChannelNames.key(line.cell(0)).equals(name)
              || ChannelNames.key(line.cell(1)).equals(name))) {
        for (int c = line.width() - 1; c > 0; c--) {
          Measure unit = Measure.of(line.cell(c));
          // A lone K in such a list is the thermocouple's type.
          if (unit != null
              && unit.seconds() == 0
              && (!unit.isBareLetter() || "CFV".contains(unit.symbol()))) {
            return unit;
          }
        }
      }
    }
    // "Humidity = %rh"
    return entries.stream()
        .filter(entry -> !name.isEmpty() && ChannelNames.key(entry.label()).equals(name))
        .map(entry -> Measure.of(entry.value()))
        .filter(unit -> unit != null && unit.seconds() == 0 && !unit.isBareLetter())
        .findFirst()
        .orElse(null);
  }

  /** The unit of a line such as "Temperature unit: F", if all such lines agree. */
  public @Nullable Measure statedUnit() {
    List<Measure> units = new ArrayList<>();
    for (Setting entry : entries) {
      if (HeadingWords.UNIT_LABEL.in(entry.label()) || HeadingWords.SCALE.is(entry.label())) {
        // "Temperature: °C" states the unit, but "Temperature: 350 °F" may be a set-point's.
        Measure unit = Measure.of(UNIT_PREFIX.matcher(entry.value()).replaceFirst(""));
        if (unit == null && !HeadingWords.TEMPERATURE_IN_FULL.is(entry.label())) {
          unit = Heading.parse(entry.value(), false, "").unit();
        }
        if (unit != null && unit.isTemperature()) {
          units.add(unit);
        }
      }
    }
    return Measure.only(units);
  }

  /** The length (s) of the unit in a line such as "Time unit: min", or 0. */
  public double timeUnitS() {
    return entries.stream()
        .filter(entry -> HeadingWords.TIME_UNIT.is(entry.label()))
        .mapToDouble(entry -> Measure.seconds(HeadingWords.plain(entry.value())))
        .findFirst()
        .orElse(0);
  }

  /** The one unit of temperature that the preamble mentions at all, as in "High alarm 46 °F". */
  public @Nullable Measure mentionedUnit() {
    List<Measure> units = new ArrayList<>();
    for (Line line : lines) {
      for (Matcher degrees = DEGREES.matcher(String.join(" ", line.cells())); degrees.find(); ) {
        Measure unit = Measure.of(degrees.group());
        if (unit != null) {
          units.add(unit);
        }
      }
    }
    return Measure.only(units);
  }

  /** When the recording began, as written. */
  public @Nullable String start() {
    for (HeadingWords label :
        List.of(HeadingWords.TRIGGER, HeadingWords.START, HeadingWords.TEST_DATE)) {
      for (int i = 0; i < entries.size(); i++) {
        String value = entries.get(i).value();
        Stamp stamp = label.is(entries.get(i).label()) ? Stamp.of(value) : null;
        if (stamp != null && stamp.hasDate) {
          String withNext =
              i + 1 < entries.size() ? value + " " + entries.get(i + 1).value() : value;
          Stamp both = stamp.hasTime ? null : Stamp.of(withNext);
          if (stamp.hasTime || (both != null && both.hasTime)) {
            return stamp.hasTime ? value : withNext;
          }
        }
      }
    }
    return null;
  }

  /** Every date written here, which may show the order of day and month in the rows. */
  public List<Stamp> dates() {
    List<Stamp> dates = new ArrayList<>();
    for (Setting entry : entries) {
      Stamp stamp = Stamp.of(entry.value());
      if (stamp != null && stamp.hasDate) {
        dates.add(stamp);
      }
    }
    return dates;
  }

  /** The stated time between rows (s), or NaN. */
  public double intervalS() {
    for (Setting entry : entries) {
      String label = HeadingWords.plain(entry.label());
      if (HeadingWords.INTERVAL.is(label) && !HeadingWords.OTHER_INTERVAL.is(label)) {
        Stamp stamp = Stamp.of(entry.value());
        if (stamp != null && !stamp.hasDate && stamp.hasSeconds) {
          return stamp.seconds;
        }
        Matcher amount = AMOUNT.matcher(entry.value().toLowerCase(Locale.ROOT));
        if (stamp == null && amount.find()) {
          double value = Numerals.value(amount.group(1));
          String unit =
              amount.group(2).isEmpty()
                  ? label.substring(label.lastIndexOf(' ') + 1)
                  : amount.group(2);
          double seconds =
              unit.equals("hz")
                  ? 1 / value
                  : value * (label.equals("delta x") ? 1 : Measure.seconds(unit));
          if (seconds > 0 && Double.isFinite(seconds) && !amount.find()) {
            return seconds;
          }
        }
      }
    }
    return Double.NaN;
  }
}
