package thermotwin.analysis.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The keys of a file's record that differ from their defaults, at any depth. */
public final class StatedKeys {
  /**
   * One key and its value.
   *
   * @param path with {@code []} for any item of a list or map, as in {@code channels[].uses}
   */
  public record Stated(String path, Object value) {}

  private StatedKeys() {}

  /** Each key comes before those within it. */
  public static List<Stated> of(Record file) {
    List<Stated> stated = new ArrayList<>();
    collect("", file, stated);
    return stated;
  }

  private static void collect(String path, Object value, List<Stated> stated) {
    if (value instanceof List<?> items) {
      items.forEach(item -> collect(path + "[]", item, stated));
    } else if (value instanceof Map<?, ?> entries) {
      entries.values().forEach(item -> collect(path + "[]", item, stated));
    } else if (value instanceof Record record && !Key.writtenAsList(record.getClass())) {
      for (Key key : Key.allOf(record.getClass())) {
        Object inner = key.valueIn(record);
        if (inner != null && (key.required() || !inner.equals(Values.defaultOf(key)))) {
          String innerPath = path.isEmpty() ? key.name() : path + "." + key.name();
          stated.add(new Stated(innerPath, inner));
          collect(innerPath, inner, stated);
        }
      }
    }
  }
}
