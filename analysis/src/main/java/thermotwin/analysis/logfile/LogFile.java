package thermotwin.analysis.logfile;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.logfile.internal.channels.Column;
import thermotwin.analysis.logfile.internal.table.Overrules;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;

/** A log's readings, and how its file was understood. */
public final class LogFile {
  private static final Pattern PLACE = Pattern.compile("[0-9]{1,6}");

  private final Recording recording;
  private final LogSummary summary;
  private final List<Column> columns;

  LogFile(Recording recording, LogSummary summary, List<Column> columns) {
    this.recording = recording;
    this.summary = summary;
    this.columns = List.copyOf(columns);
  }

  /**
   * Reads a text export or an .xlsx or .xls workbook, whatever its extension. Anything doubtful is
   * among the recording's notes.
   *
   * @throws InputException if the file cannot be read without guessing
   */
  public static LogFile read(Path file, LogOptions options) {
    var overrules = new Overrules(options.columns());
    LogFile log = LogReader.read(file, options, overrules).log();
    overrules.requireAllMatched();
    return log;
  }

  /**
   * Reads several logs into one recording: the files of loggers that ran side by side, or the
   * consecutive files of one. No reading is interpolated, and a channel is missing wherever its
   * logger did not run. Short, uneventful ends at which only some loggers ran are left out.
   *
   * @throws InputException if a file cannot be read, or the files have no common clock
   */
  public static Recording readAll(List<Path> files, LogOptions options) {
    return files.size() == 1
        ? read(files.get(0), options).recording()
        : LogMerge.read(files, options);
  }

  public Recording recording() {
    return recording;
  }

  public LogSummary summary() {
    return summary;
  }

  /**
   * The readings of a column given by its heading, or else by its place in the file, from 1.
   *
   * @throws InputException if there is no such column of numbers
   */
  public Channel column(String headingOrNumber) {
    String wanted = headingOrNumber.strip();
    boolean named = recording.channels().stream().anyMatch(c -> c.name().equals(wanted));
    if (!named && PLACE.matcher(wanted).matches()) {
      int number = Integer.parseInt(wanted);
      var numbered = columns.stream().filter(c -> c.number() == number).toList();
      if (numbered.size() == 1) {
        Column column = numbered.get(0);
        if (column.readings() == null) {
          throw InputError.of(
                  "column-without-readings",
                  "column {column} ({heading}) holds no readings: {reason}",
                  number,
                  column.heading(),
                  column.reason())
              .exception();
        }
        return column.readings().channel();
      }
    }
    return ChannelNames.find(recording, wanted);
  }

  /** A channel's unit as the file spells it, such as "kW"; empty if the file states none. */
  public String statedUnit(Channel channel) {
    return recording.channels().stream()
        .filter(own -> own.name().equals(channel.name()))
        .map(own -> own.meaning().statedUnit())
        .findFirst()
        .orElse("");
  }
}
