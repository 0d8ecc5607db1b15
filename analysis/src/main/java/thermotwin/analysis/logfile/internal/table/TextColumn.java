package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.internal.cells.Limits;
import thermotwin.analysis.logfile.internal.cells.Row;

/** Collects a column of a few recurring words: units, or the names of channels. */
public final class TextColumn {
  private static final int LONGEST = 500;

  public final int index;

  /** The different cells, in the order met. */
  public final List<String> words = new ArrayList<>();

  private final String file;
  private final Map<String, Integer> places = new HashMap<>();
  private final Doubles rows = new Doubles();
  private int last = -1;

  public TextColumn(String file, int index) {
    this.file = file;
    this.index = index;
  }

  public void add(Row row) {
    if (last < 0 || !row.holds(index, words.get(last))) {
      String text = row.text(index);
      last = places.computeIfAbsent(text, unused -> words.size());
      if (last == words.size()) {
        words.add(text);
      }
      if (last >= Limits.COLUMNS || text.length() > LONGEST) {
        throw InputError.of(
                "past-limit",
                "column {column} passes the limit of {limit} channel names or units, of {characters} characters each",
                index + 1,
                Limits.COLUMNS,
                LONGEST)
            .in(file, row.line)
            .exception();
      }
    }
    rows.add(last);
  }

  /** The place in {@link #words} of a row's cell. */
  public int wordAt(int row) {
    return (int) rows.get(row);
  }

  public long bytes() {
    return rows.bytes();
  }
}
