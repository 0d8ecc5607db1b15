package thermotwin.analysis.logfile.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.ChannelNames;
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
  private final Map<String, Integer> asWritten = new HashMap<>();
  private final Doubles rows = new Doubles();
  private final UnaryOperator<String> sameAs;
  private int last = -1;

  /** Of units, in which case matters. */
  public static TextColumn ofUnits(String file, int index) {
    return new TextColumn(file, index, text -> text);
  }

  /** Of names, where "Top", "TOP" and "Top." are one sensor. */
  public static TextColumn ofNames(String file, int index) {
    return new TextColumn(
        file,
        index,
        text -> ChannelNames.key(text.endsWith(".") ? text.substring(0, text.length() - 1) : text));
  }

  private TextColumn(String file, int index, UnaryOperator<String> sameAs) {
    this.sameAs = sameAs;
    this.file = file;
    this.index = index;
  }

  public void add(Row row) {
    if (last < 0 || !row.holds(index, words.get(last))) {
      String text = row.text(index);
      Integer known = asWritten.get(text);
      last =
          known != null
              ? known
              : places.computeIfAbsent(sameAs.apply(text), unused -> words.size());
      if (known == null && asWritten.size() < Limits.COLUMNS) {
        asWritten.put(text, last);
      }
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
