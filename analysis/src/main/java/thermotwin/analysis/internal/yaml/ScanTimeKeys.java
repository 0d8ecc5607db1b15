package thermotwin.analysis.internal.yaml;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;

/** Finds and replaces the scan times anywhere in a file's records, plug-ins' sections included. */
public final class ScanTimeKeys {
  /** A number of seconds or a {@link ClockTime}, and the path of its key. */
  public record Time(String path, Number value) {}

  /** Most of a plan is channels and certificates, which a validation would walk in every trial. */
  private static final ClassValue<Boolean> MAY_HOLD_ONE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return mayHoldOne(type, new HashSet<>());
        }
      };

  private final Map<String, Double> replacements;
  private final List<List<Time>> found = new ArrayList<>();

  private ScanTimeKeys(Map<String, Double> replacements) {
    this.replacements = replacements;
  }

  /** Those of one record together, in the order of its keys. */
  public static List<List<Time>> in(Record root) {
    ScanTimeKeys walk = new ScanTimeKeys(Map.of());
    walk.visit(root, "", Amount.PLAIN, new ArrayList<>());
    return walk.found;
  }

  /**
   * A copy with seconds at these paths.
   *
   * @throws IllegalArgumentException if a record refuses them
   */
  @SuppressWarnings("unchecked") // A record is rebuilt by its own constructor.
  public static <T extends Record> T with(T root, Map<String, Double> seconds) {
    return (T) new ScanTimeKeys(seconds).visit(root, "", Amount.PLAIN, new ArrayList<>());
  }

  private Object visit(Object value, String path, Amount amount, List<Time> span) {
    if (value instanceof Number number && amount.isScanTime()) {
      span.add(new Time(path, number));
      return replacements.containsKey(path) ? replacements.get(path) : number;
    } else if (value instanceof List<?> list) {
      List<Object> copy = new ArrayList<>();
      list.forEach(item -> copy.add(alone(item, path + "[" + copy.size() + "]", amount)));
      return List.copyOf(copy);
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((name, item) -> copy.put(name, alone(item, path + "." + name, amount)));
      return Collections.unmodifiableMap(copy);
    }
    return value instanceof Record record
            && (amount.isScanTime() || MAY_HOLD_ONE.get(record.getClass()))
        ? record(record, path, amount)
        : value;
  }

  private Object alone(Object value, String path, Amount amount) {
    List<Time> span = new ArrayList<>();
    Object visited = visit(value, path, amount, span);
    keep(span);
    return visited;
  }

  private Object record(Record record, String path, Amount around) {
    List<Key> keys = Key.allOf(record.getClass());
    List<Time> span = new ArrayList<>();
    @Nullable Object[] values = new Object[keys.size()];
    for (int i = 0; i < values.length; i++) {
      Key key = keys.get(i);
      Object value = key.valueIn(record);
      String below = path.isEmpty() ? key.name() : path + "." + key.name();
      values[i] = value == null ? null : visit(value, below, Amount.of(key, around), span);
    }
    keep(span);
    try {
      return replacements.keySet().stream().anyMatch(each -> each.startsWith(path))
          ? Key.construct(record.getClass(), values)
          : record;
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).under(path).refusal();
    }
  }

  private static boolean mayHoldOne(Type type, Set<Type> seen) {
    Class<?> raw = Key.raw(type);
    if (raw == List.class || raw == Map.class) {
      return mayHoldOne(Key.element(type), seen);
    }
    return raw.isInterface()
        || (raw.isRecord()
            && seen.add(raw)
            && Key.allOf(raw).stream()
                .anyMatch(
                    key ->
                        key.isSection()
                            || Amount.declared(key).filter(Amount::isScanTime).isPresent()
                            || mayHoldOne(key.type(), seen)));
  }

  private void keep(List<Time> span) {
    if (!span.isEmpty()) {
      found.add(span);
    }
  }
}
