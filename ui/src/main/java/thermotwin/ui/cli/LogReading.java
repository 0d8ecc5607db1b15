package thermotwin.ui.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.Typed;

/** The options of every command that reads a log. */
final class LogReading {
  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read a date such as 03/04/25, if the file does not show it.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--unit",
      paramLabel = "C|F|K",
      description = "The unit of temperatures for which the file states none.")
  @Nullable TemperatureUnit unit;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook: its name, or its number from 1.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "NAME=USE",
      description =
          "What a column is, by its heading or number: test, process, room, set-point, celsius, fahrenheit, kelvin, humidity, pressure, other, ignore, time or channel. May be repeated.")
  List<String> columns = new ArrayList<>();

  LogOptions options() {
    Map<String, ColumnUse> uses = new LinkedHashMap<>();
    for (String column : columns) {
      // A heading may hold an equals sign, and a use does not.
      int equals = column.lastIndexOf('=');
      if (equals < 1) {
        throw InputError.ofKey(
                "--column",
                "bad-option",
                "takes a heading and its use, as in Ambient=room, not \"{text}\"",
                column)
            .exception();
      }
      uses.put(column.substring(0, equals).strip(), use(column.substring(equals + 1)));
    }
    return new LogOptions(dateOrder, unit, false, sheet, uses);
  }

  private static ColumnUse use(String text) {
    try {
      return Typed.constant(ColumnUse.class, text);
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).under("--column").exception(e);
    }
  }
}
