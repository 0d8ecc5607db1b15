package thermotwin.analysis.internal.yaml;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.input.InputException;

/** The binder's rules for one value, for those who build records without a file. */
public final class Values {
  private static final String SOURCE = "value";

  /** Read once, since every trial of a validation compares its plan with them. */
  private static final Map<Key, Object> DEFAULTS = new ConcurrentHashMap<>();

  private Values() {}

  /**
   * YAML text as the value of a key.
   *
   * @param outer the key whose default fills in what a record leaves out
   * @throws IllegalArgumentException if it is refused
   */
  public static Object read(String yaml, Type type, String name, @Nullable Key outer) {
    try {
      return new Binder(SOURCE).bind(YamlTree.compose(SOURCE, yaml), type, name, outer);
    } catch (InputException e) {
      throw e.error().at(new Place(null, null, e.error().place().key())).refusal();
    }
  }

  /** A record's keys, with the defaults that they have as the value of an outer key. */
  public static List<Key> keysOf(Class<?> record, @Nullable Key outer) {
    return Key.allOf(record, outer);
  }

  /** The value of a key that a file leaves out. */
  public static @Nullable Object defaultOf(Key key) {
    if (key.defaultYaml().isEmpty()) {
      return key.nullable() ? null : Key.raw(key.type()) == List.class ? List.of() : Map.of();
    }
    Object value = DEFAULTS.get(key);
    if (value == null) {
      Class<?> raw = Key.raw(key.type());
      value =
          raw.isPrimitive() || raw.isEnum()
              ? Scalars.of(raw, key.defaultYaml())
              : new Binder(key.name())
                  .bind(
                      YamlTree.compose(key.name(), key.defaultYaml()),
                      key.type(),
                      key.name(),
                      null);
      DEFAULTS.put(key, value);
    }
    return value;
  }
}
