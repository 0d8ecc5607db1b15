package thermotwin.instruments.store.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One link of the chain: a row, and for a sweep its readings.
 *
 * @param cells a Long, Double, String or null for each column
 */
public record ChainEntry(
    RunTable table, long seq, List<@Nullable Object> cells, List<Reading> readings) {
  record Reading(long channel, double value) {}

  public String text(int column) {
    return Objects.toString(cells.get(column), "");
  }

  double number(int column) {
    return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
