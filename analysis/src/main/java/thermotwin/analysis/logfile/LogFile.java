package thermotwin.analysis.logfile;

import java.nio.file.Path;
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
    return LogReader.read(file, options);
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
