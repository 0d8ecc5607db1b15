package thermotwin.ui.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.thermometry.TemperatureUnit;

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

  LogOptions options() {
    return new LogOptions(dateOrder, unit);
  }
}
