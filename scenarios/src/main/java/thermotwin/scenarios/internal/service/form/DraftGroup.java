package thermotwin.scenarios.internal.service.form;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.internal.yaml.PathStep;
import thermotwin.analysis.internal.yaml.Values;

/** A record of a {@link Draft}. For a sealed interface, its keys follow the kind that is chosen. */
public final class DraftGroup extends Draft {
  private @Nullable Class<?> record;
  private List<Draft> fields = List.of();

  DraftGroup(Type type, @Nullable Key key, @Nullable Draft parent) {
    super(type, key, parent);
    shape(Key.raw(type).isRecord() ? Key.raw(type) : null);
  }

  @Override
  public List<Draft> children() {
    return fields;
  }

  /**
   * The place of a key, or of keys joined by dots.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Draft get(String keys) {
    int dot = keys.indexOf('.');
    String first = dot < 0 ? keys : keys.substring(0, dot);
    Draft field =
        fields.stream()
            .filter(each -> each.key().equals(first))
            .findFirst()
            .orElseThrow(() -> Unknown.error("key", first, keys()).refusal());
    return dot < 0 ? field : ((DraftGroup) field).get(keys.substring(dot + 1));
  }

  public DraftValue value(String keys) {
    return (DraftValue) get(keys);
  }

  public DraftGroup group(String keys) {
    return (DraftGroup) get(keys);
  }

  public DraftList list(String keys) {
    return (DraftList) get(keys);
  }

  /** Whether a file writes it on one line: a position, a range, a tolerance. */
  public boolean isCompact() {
    return record != null
        && (Key.writtenAsList(record) || Key.hasShorthand(record))
        && fields.stream().allMatch(DraftValue.class::isInstance);
  }

  /** The kinds to choose from; none for a plain record. */
  public List<String> kinds() {
    return Key.raw(type).isRecord() ? List.of() : List.copyOf(Key.kinds(Key.raw(type)).keySet());
  }

  /** Empty while none is chosen. */
  public String kind() {
    return record == null || kinds().isEmpty() ? "" : Key.kindOf(record, Key.raw(type));
  }

  /** One of its kinds that belongs to no place, to learn its keys from. */
  public DraftGroup sample(String kind) {
    DraftGroup sample = new DraftGroup(type, key, parent().orElse(null));
    sample.setKind(kind);
    return sample;
  }

  /** Starts afresh as another of its {@link #kinds}; an empty one clears it. */
  public void setKind(String kind) {
    shape(Key.kinds(Key.raw(type)).get(kind));
    edited();
  }

  private void shape(@Nullable Class<?> chosen) {
    record = chosen;
    fields =
        chosen == null
            ? List.of()
            : Values.keysOf(chosen, key).stream()
                .map(part -> blank(part.type(), part, this))
                .toList();
  }

  @Override
  Optional<PathStep> step(String path) {
    return PathStep.among(path, keys());
  }

  private List<String> keys() {
    return fields.stream().map(Draft::key).toList();
  }

  @Override
  boolean isEmpty() {
    return kind().isEmpty() && fields.stream().allMatch(Draft::isBlank);
  }

  @Override
  void fill(@Nullable Object value) {
    if (!kinds().isEmpty()) {
      shape(value == null ? null : value.getClass());
    }
    for (int i = 0; i < fields.size(); i++) {
      fields
          .get(i)
          .load(value == null ? null : Key.allOf(value.getClass()).get(i).valueIn((Record) value));
    }
  }

  @Override
  @Nullable Object build() {
    @Nullable Object[] arguments = new Object[fields.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = fields.get(i).value();
    }
    return record != null && isSound() ? Key.construct(record, arguments) : null;
  }
}
