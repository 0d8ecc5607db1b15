package thermotwin.analysis.logfile;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * What the user knows of a log that the file may not say.
 *
 * @param dateOrder null to settle it from the file
 * @param unit null to assume °C and say so
 * @param sheet null to take the one that is most like a log
 */
public record LogOptions(
    @JsonPropertyDescription("How to read a date such as 03/04/25, if the file does not show it.")
        @Nullable DateOrder dateOrder,
    @JsonPropertyDescription(
            "The unit of temperatures for which the file states none, if it is not the plan's.")
        @Nullable TemperatureUnit unit,
    @JsonPropertyDescription(
            "Nobody has said what that unit is: assume one, and say so in the report.")
        @JsonProperty(defaultValue = "false")
        boolean assumeUnit,
    @JsonPropertyDescription("The sheet of a workbook: its name, or its number from 1.")
        @Nullable String sheet,
    @JsonPropertyDescription("What a column is, by its heading or its number from 1.")
        Map<String, ColumnUse> columns) {
  public static final LogOptions DEFAULT = new LogOptions(null, null, false, null, Map.of());

  public LogOptions {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  public LogOptions(@Nullable DateOrder dateOrder, @Nullable TemperatureUnit unit) {
    this(dateOrder, unit, false, null, Map.of());
  }

  /** These options, with a unit if they have none and leave none to be assumed. */
  public LogOptions orUnit(TemperatureUnit fallback) {
    return assumeUnit ? this : or(new LogOptions(null, fallback, false, null, Map.of()));
  }

  /** These options, and the others' wherever these say nothing. */
  public LogOptions or(LogOptions others) {
    Map<String, ColumnUse> both = new LinkedHashMap<>(others.columns);
    both.keySet().removeAll(columns.keySet());
    both.putAll(columns);
    return new LogOptions(
        dateOrder != null ? dateOrder : others.dateOrder,
        unit != null ? unit : others.unit,
        assumeUnit || others.assumeUnit,
        sheet != null ? sheet : others.sheet,
        both);
  }
}
