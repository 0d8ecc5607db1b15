package thermotwin.analysis.report;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Series;

/**
 * A raw-data appendix. It refers to the columns without copying them; rendering formats the scans
 * that fit, wraps many channels into groups, and says what it left out.
 *
 * @param completeIn where every reading is to be found, such as {@code corrected.csv}
 * @param clock the time of day at a scan time (s), in texts of one length; null if it is not known
 */
public record Readings(
    String title,
    Series timesS,
    List<Column> columns,
    int decimals,
    String completeIn,
    @Nullable DoubleFunction<String> clock)
    implements Block {

  public Readings {
    columns = List.copyOf(columns);
    for (Column column : columns) {
      if (column.values().size() != timesS.size()) {
        throw new IllegalArgumentException(column.name() + " has not one reading a scan");
      }
    }
  }

  /** Without clock times. */
  public Readings(
      String title, Series timesS, List<Column> columns, int decimals, String completeIn) {
    this(title, timesS, columns, decimals, completeIn, null);
  }

  /** A reading below {@code low} or above {@code high} is highlighted. */
  public record Column(String name, Series values, double low, double high) {
    public Column(String name, Series values) {
      this(name, values, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }
}
