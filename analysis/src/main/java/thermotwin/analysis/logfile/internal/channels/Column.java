package thermotwin.analysis.logfile.internal.channels;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.recording.Channel;

/**
 * What became of a column of the file, or of one channel's share of it.
 *
 * @param number its place in the file, from 1
 * @param reason why it has this use, or where its unit came from
 * @param readings null for a time or an ignored column
 */
public record Column(
    int number, String heading, Use use, String reason, @Nullable Readings readings) {
  public enum Use {
    TIME,
    TEMPERATURE,
    /** Numbers that are not a sensor's temperature: in the recording, but not surveyed. */
    OTHER,
    IGNORED
  }

  /**
   * A channel and its figures, which are NaN if it has no reading.
   *
   * @param invalid cells that hold text, or a marker such as 9.9E+37 or OPEN
   * @param empty cells that hold nothing
   */
  public record Readings(Channel channel, double min, double max, int invalid, int empty) {}

  /** The column with this index, from 0, that gives no readings. */
  public static Column unread(int index, Heading heading, Use use, String reason) {
    return new Column(index + 1, heading.text(), use, reason, null);
  }

  /** With its channel in another role. */
  Column with(Channel channel) {
    Readings was = Objects.requireNonNull(readings);
    return new Column(
        number,
        heading,
        use,
        reason,
        new Readings(channel, was.min, was.max, was.invalid, was.empty));
  }
}
