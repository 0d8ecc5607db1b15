package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** What the user says that columns are, and which of those names some log has borne. */
public final class Overrules {
  private final Map<String, ColumnUse> columns;
  private final Set<String> matched = new HashSet<>();
  private final Set<String> seen = new LinkedHashSet<>();

  public Overrules(Map<String, ColumnUse> columns) {
    this.columns = columns;
  }

  /** A number is a column's place only where it is no column's name. */
  public Headings applyTo(Headings headings) {
    Set<String> names = headings.columns().stream().map(Heading::name).collect(Collectors.toSet());
    List<Heading> given = new ArrayList<>();
    for (Heading heading : headings.columns()) {
      String place = Integer.toString(given.size() + 1);
      given.add(
          applyTo(heading, names.contains(place) ? List.of() : List.of(place, "Column " + place)));
    }
    return new Headings(given, headings.namesRow(), headings.width(), headings.lastLine());
  }

  /** With what the user says of it, by its name or by one of these. */
  public Heading applyTo(Heading heading, List<String> otherNames) {
    ColumnUse use = of(heading.name(), heading.text(), otherNames);
    if (use == null) {
      return heading;
    }
    Heading given = heading.given(use);
    return switch (use) {
      case CELSIUS -> given.withUnit(Measure.degrees(TemperatureUnit.C), "user");
      case FAHRENHEIT -> given.withUnit(Measure.degrees(TemperatureUnit.F), "user");
      case KELVIN -> given.withUnit(Measure.degrees(TemperatureUnit.K), "user");
      default -> given;
    };
  }

  /** What the user says of the column with this name; the last that they say counts. */
  public @Nullable ColumnUse of(String name, String heading, List<String> otherNames) {
    if (!heading.isEmpty()) {
      seen.add(heading);
    }
    ColumnUse found = null;
    for (Map.Entry<String, ColumnUse> each : columns.entrySet()) {
      String wanted = each.getKey();
      if (ChannelNames.answersTo(name, heading, wanted)
          || otherNames.stream().anyMatch(other -> ChannelNames.answersTo(other, other, wanted))) {
        matched.add(wanted);
        found = each.getValue();
      }
    }
    return found;
  }

  /** A misspelt name must not leave a column to the reader's guess. */
  public void requireAllMatched() {
    for (String name : columns.keySet()) {
      if (!matched.contains(name)) {
        throw InputError.of(
                "no-such-column",
                "{name} is given a use, but the log has no such column; its headings are {headings}",
                HeadingWords.quoted(name),
                ChannelNames.listed(List.copyOf(seen)))
            .advising("correct `--column` or `log.columns`")
            .exception();
      }
    }
  }
}
