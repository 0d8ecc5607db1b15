package thermotwin.analysis.finding;

import org.jspecify.annotations.Nullable;

/**
 * Where in the user's input something was found. Any part may be unknown.
 *
 * @param line counted from 1
 * @param key the path in a plan or twin, such as {@code channels[2].certificate}
 */
public record Place(@Nullable String file, @Nullable Long line, @Nullable String key) {
  public static final Place NONE = new Place(null, null, null);

  public static Place ofKey(String key) {
    return new Place(null, null, key);
  }
}
