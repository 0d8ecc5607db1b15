package thermotwin.analysis.logfile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

/** Reads a comma-separated table with one row of headings. */
final class LogReader {
  private LogReader() {}

  static LogFile read(Path file, LogOptions options) {
    try {
      List<String[]> rows = Files.readAllLines(file).stream().map(l -> l.split(",", -1)).toList();
      String[] headings = rows.get(0);
      rows = rows.subList(1, rows.size());
      int time = headings[0].startsWith("Sweep") ? 1 : 0;
      double scale =
          headings[time].contains("(min)") ? 60 : headings[time].contains("(h)") ? 3600 : 1;
      var format = DateTimeFormatter.ofPattern("MM/dd/uuuu HH:mm:ss:SSS", Locale.ROOT);
      LocalDateTime start = time == 1 ? LocalDateTime.parse(rows.get(0)[1], format) : null;
      var times = new Series.Builder();
      for (String[] row : rows) {
        times.add(
            start != null
                ? Duration.between(start, LocalDateTime.parse(row[1], format)).toMillis() / 1e3
                : scale * (Double.parseDouble(row[0]) - Double.parseDouble(rows.get(0)[0])));
      }
      Unit unit = options.unit() == null ? Unit.CELSIUS : Unit.of(options.unit());
      List<Channel> channels = new ArrayList<>();
      List<Layout.Column> columns = new ArrayList<>();
      for (int i = time + 1; i < headings.length; i++) {
        var values = new Series.Builder();
        for (String[] row : rows) {
          values.add(row[i].isBlank() ? Double.NaN : Double.parseDouble(row[i]));
        }
        var channel =
            new Channel(headings[i].replace(" (C)", "").strip(), headings[i], unit, values.build());
        channels.add(channel);
        columns.add(
            new Layout.Column(i + 1, headings[i], Layout.Use.TEMPERATURE, "", channel, 0, 0));
      }
      Series timesS = times.build();
      return new LogFile(
          new Recording(timesS, channels, start, List.of(), List.of()),
          new Layout(
              "general table",
              "UTF-8",
              "comma",
              false,
              2,
              headings[time],
              null,
              timesS.get(1),
              columns));
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeParseException e) {
      throw new InputException(file + ": cannot be read as a log: " + e.getMessage(), e);
    }
  }
}
