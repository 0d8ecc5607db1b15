package thermotwin.scenarios.internal.service.form;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.internal.yaml.PathStep;

/** A list of a {@link Draft}, or a map, whose entries have names. A blank entry is left out. */
public final class DraftList extends Draft {
  private final List<Draft> entries = new ArrayList<>();
  private final Map<Draft, String> names = new HashMap<>();

  DraftList(Type type, @Nullable Key key, Draft parent) {
    super(type, key, parent);
  }

  @Override
  public List<Draft> children() {
    return Collections.unmodifiableList(entries);
  }

  public boolean isNamed() {
    return Key.raw(type) == Map.class;
  }

  /** An entry that belongs to no place in the list, to learn its keys from. */
  public Draft sample() {
    return blank(Key.element(type), null, this);
  }

  /** Appends a blank entry. */
  public Draft add() {
    Draft entry = sample();
    entries.add(entry);
    return entry;
  }

  public void remove(Draft entry) {
    entries.remove(entry);
    names.remove(entry);
    edited();
  }

  public String nameOf(Draft entry) {
    return names.getOrDefault(entry, "");
  }

  public void rename(Draft entry, String name) {
    names.put(entry, name);
  }

  /** The entry of this name, which is added if there is none. */
  public Draft named(String name) {
    Draft entry =
        entries.stream().filter(each -> nameOf(each).equals(name)).findFirst().orElseGet(this::add);
    rename(entry, name);
    return entry;
  }

  /** The entries that go into the file. */
  public List<Draft> filled() {
    return entries.stream().filter(entry -> !entry.isBlank() || !nameOf(entry).isBlank()).toList();
  }

  @Override
  Optional<PathStep> step(String path) {
    List<Draft> filled = filled();
    return isNamed()
        ? PathStep.among(path, entries.stream().map(this::nameOf).toList())
        : PathStep.intoList(path, filled.size())
            .map(step -> new PathStep(entries.indexOf(filled.get(step.index())), step.rest()));
  }

  @Override
  boolean isEmpty() {
    return filled().isEmpty();
  }

  @Override
  void fill(@Nullable Object value) {
    entries.clear();
    names.clear();
    if (value instanceof List<?> list) {
      list.forEach(item -> add().load(item));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((name, item) -> named(name.toString()).load(item));
    }
  }

  @Override
  @Nullable Object build() {
    List<Object> list = new ArrayList<>();
    Map<String, Object> map = new LinkedHashMap<>();
    for (Draft entry : filled()) {
      Object value = entry.value();
      String name = nameOf(entry);
      if (isNamed() && (name.isBlank() || map.containsKey(name))) {
        entry.refuse(
            name.isBlank()
                ? InputError.of("missing-value", "it needs a name")
                : InputError.of("repeated-key", "the name '{name}' is used twice", name));
      } else if (value != null) {
        list.add(value);
        map.put(name, value);
      }
    }
    return !isSound() ? null : isNamed() ? Collections.unmodifiableMap(map) : List.copyOf(list);
  }
}
