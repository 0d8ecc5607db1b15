package thermotwin.analysis.logfile.internal.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A section of one of the reader's data files: {@code [name]}, then lines of {@code key = value}.
 * They are not YAML, whose parser takes longer to start than most logs take to read.
 */
public record Entry(String name, Map<String, List<String>> values) {

  /** The sections of a file beside this class, in their order. */
  public static List<Entry> of(String resource) {
    List<Entry> entries = new ArrayList<>();
    try (InputStream in = Objects.requireNonNull(Entry.class.getResourceAsStream(resource))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          entries.add(new Entry(line.substring(1, line.length() - 1), new HashMap<>()));
        } else if (!line.isBlank() && !line.startsWith("#")) {
          int equals = line.indexOf(" = ");
          entries
              .get(entries.size() - 1)
              .values
              .computeIfAbsent(line.substring(0, equals), key -> new ArrayList<>())
              .add(line.substring(equals + 3));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  public List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** The key's value; empty if it has none. */
  public String one(String key) {
    return all(key).isEmpty() ? "" : all(key).get(0);
  }

  /** The key's values as one regular expression, which matches nothing if there are none. */
  public String anyOf(String key) {
    return all(key).isEmpty() ? "(?!)" : String.join("|", all(key));
  }
}
