package thermotwin.analysis.internal.yaml;

import java.util.List;
import java.util.Map;

/**
 * What providers add to one type of a file. It is found through {@link ServiceLoader}, so that the
 * type need not know its providers.
 */
public interface Extension {
  /** A record, or an interface whose records are told apart by their {@code kind}. */
  Class<?> extended();

  /** By key, for a record with a component of sections; by kind, for an interface. */
  default Map<String, Class<? extends Record>> records() {
    return Map.of();
  }

  /** The only words that a key of text may be; empty for free text. */
  default List<String> choices(String key) {
    return List.of();
  }

  /** Words that an editor may offer for a key of free text. */
  default List<String> examples(String key) {
    return List.of();
  }
}
