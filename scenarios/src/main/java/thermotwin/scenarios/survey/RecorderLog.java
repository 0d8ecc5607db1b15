package thermotwin.scenarios.survey;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Digests;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * The file of the equipment's own recorder, to stand in for a controller that has no port.
 *
 * @param column its heading or number; null if the file has one temperature column
 * @param firstRowS the run's time at the file's first row; null to go by the two clocks
 */
public record RecorderLog(
    Path file, @Nullable String column, @Nullable Double firstRowS, LogOptions options) {
  /** The display (°C) beside each scan, and a sentence on where it came from. */
  record Merged(Series displayC, String provenance) {}

  /** Gives each scan the nearest row, if one is within the recorder's usual step. */
  Merged mergeInto(Recording run, TemperatureUnit planUnit) {
    LogFile log = LogFile.read(file, options.orUnit(planUnit));
    Channel channel = channel(log);
    TemperatureUnit unit =
        channel
            .unit()
            .temperature()
            .orElseThrow(
                () ->
                    InputError.of(
                            "not-a-temperature", "'{name}' is not a temperature", channel.name())
                        .in(file)
                        .exception());
    double offsetS = offsetS(log.recording(), run);
    Series rowsS = log.recording().timesS();
    double[] steps =
        IntStream.range(1, rowsS.size())
            .mapToDouble(i -> rowsS.get(i) - rowsS.get(i - 1))
            .sorted()
            .toArray();
    double reachS = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    var display = new Series.Builder(run.scans());
    int row = 0;
    for (int scan = 0; scan < run.scans(); scan++) {
      double wantedS = run.timesS().get(scan) - offsetS;
      while (row + 1 < rowsS.size() && rowsS.get(row + 1) - wantedS <= wantedS - rowsS.get(row)) {
        row++;
      }
      display.add(
          Math.abs(rowsS.get(row) - wantedS) <= reachS
              ? unit.toCelsius(channel.values().get(row))
              : Double.NaN);
    }
    if (display.build().valid().findAny().isEmpty()) {
      throw InputError.of(
              "no-overlap",
              "{file} has no reading during the run: its first row falls at {offset_s} s of it",
              file,
              offsetS)
          .advising("if a clock is wrong, give that time with `--controller-start`")
          .exception();
    }
    return new Merged(
        display.build(),
        "The controller's display is column '"
            + channel.name()
            + "' of "
            + file.getFileName()
            + " (SHA-256 "
            + Digests.sha256(List.of(file))
            + "), its first row placed at "
            + Numbers.plain(offsetS)
            + " s "
            + (firstRowS == null ? "by the clocks." : "by hand."));
  }

  private Channel channel(LogFile log) {
    List<Channel> temperatures = log.recording().temperatures();
    if (column != null) {
      return log.column(column);
    } else if (temperatures.size() == 1) {
      return temperatures.get(0);
    }
    throw InputError.of(
            "ambiguous-column",
            "say with `--controller-column` which of these is the display: {columns:all}",
            temperatures.stream().map(Channel::name).toList())
        .in(file)
        .exception();
  }

  private double offsetS(Recording log, Recording run) {
    LocalDateTime logStart = log.start();
    LocalDateTime runStart = run.start();
    if (firstRowS != null) {
      return firstRowS;
    } else if (logStart == null || runStart == null) {
      throw InputError.of("no-clock", "{file} has no date and time", file)
          .advising("give the run's time at its first row with `--controller-start`")
          .exception();
    }
    return Duration.between(runStart, logStart).toMillis() / 1e3;
  }
}
