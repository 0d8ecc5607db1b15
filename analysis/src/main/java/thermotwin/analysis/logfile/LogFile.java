package thermotwin.analysis.logfile;

import java.nio.file.Path;
import java.util.List;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;

/** A log's readings, and how its file was understood. */
public record LogFile(Recording recording, Layout layout) {

  /**
   * Reads a text export or an .xlsx workbook, whatever its extension. Anything doubtful is among
   * the recording's notes.
   *
   * @throws InputException if the file cannot be read without guessing
   */
  public static LogFile read(Path file, LogOptions options) {
    return LogReader.read(file, options).log();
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

  /**
   * The readings of a column given by its heading, or else by its place in the file, from 1.
   *
   * @throws InputException if there is no such column of numbers
   */
  public Channel column(String headingOrNumber) {
    String wanted = headingOrNumber.strip();
    boolean named = recording.channels().stream().anyMatch(c -> c.name().equals(wanted));
    if (!named && wanted.matches("[0-9]{1,6}")) {
      int number = Integer.parseInt(wanted);
      var columns = layout.columns().stream().filter(c -> c.number() == number).toList();
      if (columns.size() == 1) {
        Layout.Column column = columns.get(0);
        Channel channel = column.channel();
        if (channel == null) {
          throw new InputException(
              "column "
                  + number
                  + " ("
                  + column.heading()
                  + ") holds no readings: "
                  + column.reason());
        }
        return channel;
      }
    }
    return ChannelNames.find(recording, wanted);
  }
}
