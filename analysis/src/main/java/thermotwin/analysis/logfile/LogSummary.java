package thermotwin.analysis.logfile;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

/**
 * A log at a glance: what {@code inspect} prints.
 *
 * @param rows every row that has a time
 * @param scans the rows that are scans and not events; for one reading a row, the scans they form
 * @param start ISO 8601, on the logger's clock; null if the log has no date
 * @param channels the temperatures
 * @param otherChannels numbers that are not a sensor's temperature
 */
public record LogSummary(
    String dialect,
    String encoding,
    String separator,
    boolean decimalComma,
    long firstRowLine,
    String time,
    @Nullable DateOrder dateOrder,
    @Nullable String start,
    int rows,
    int scans,
    double durationS,
    double intervalS,
    List<Readings> channels,
    List<Readings> otherChannels,
    List<Ignored> ignored,
    List<Recording.Note> notes) {

  /**
   * One channel, in the file's own unit. A figure is NaN if the channel has no reading.
   *
   * @param name the heading as written
   * @param planName the shortest name by which a plan can refer to it
   * @param unit C, F, K, V or ohm; empty for anything else
   * @param invalid cells that hold a marker or text in place of a reading
   * @param empty cells that hold nothing
   */
  public record Readings(
      String name,
      String planName,
      int column,
      String unit,
      double first,
      double min,
      double max,
      int invalid,
      int empty,
      String reason) {}

  /** A column that gives neither a time nor readings. */
  public record Ignored(String name, int column, String reason) {}

  public static LogSummary of(LogFile log) {
    Layout layout = log.layout();
    List<Readings> channels = new ArrayList<>();
    List<Readings> others = new ArrayList<>();
    List<Ignored> ignored = new ArrayList<>();
    for (Layout.Column column : layout.columns()) {
      Channel channel = column.channel();
      if (channel != null) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int scan = 0; scan < channel.values().size(); scan++) {
          double value = channel.values().get(scan);
          min = value < min ? value : min;
          max = value > max ? value : max;
        }
        boolean any = min <= max;
        (column.use() == Layout.Use.TEMPERATURE ? channels : others)
            .add(
                new Readings(
                    channel.heading(),
                    channel.name(),
                    column.number(),
                    symbol(channel.unit()),
                    channel.values().get(0),
                    any ? min : Double.NaN,
                    any ? max : Double.NaN,
                    column.invalid(),
                    column.empty(),
                    column.reason()));
      } else if (column.use() == Layout.Use.IGNORED) {
        ignored.add(new Ignored(column.heading(), column.number(), column.reason()));
      }
    }
    LocalDateTime start = log.recording().start();
    return new LogSummary(
        layout.dialect(),
        layout.encoding(),
        layout.separator(),
        layout.decimalComma(),
        layout.firstRowLine(),
        layout.time(),
        layout.dateOrder(),
        start == null ? null : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start),
        layout.rows(),
        log.recording().scans(),
        layout.durationS(),
        layout.intervalS(),
        List.copyOf(channels),
        List.copyOf(others),
        List.copyOf(ignored),
        log.recording().notes());
  }

  private static String symbol(Unit unit) {
    return switch (unit) {
      case CELSIUS -> "C";
      case FAHRENHEIT -> "F";
      case KELVIN -> "K";
      case VOLT -> "V";
      case OHM -> "ohm";
      case OTHER -> "";
    };
  }
}
