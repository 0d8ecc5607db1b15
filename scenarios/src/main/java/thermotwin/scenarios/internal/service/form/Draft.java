package thermotwin.scenarios.internal.service.form;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.yaml.Amount;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.internal.yaml.PathStep;
import thermotwin.analysis.internal.yaml.Values;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * A file's content as it is being typed into a form: a tree with a place for every key of its
 * records, holding text that need not be valid yet. It is for one thread.
 */
public abstract sealed class Draft permits DraftValue, DraftGroup, DraftList {

  final Type type;
  final @Nullable Key key;
  private final @Nullable Draft parent;
  private @Nullable InputError problem;

  /** Holds what was loaded even though it leaves every field empty, as {@code key: {}} does. */
  private boolean given;

  Draft(Type type, @Nullable Key key, @Nullable Draft parent) {
    this.type = type;
    this.key = key;
    this.parent = parent;
  }

  public static DraftGroup of(Record value) {
    DraftGroup root = new DraftGroup(value.getClass(), null, null);
    root.load(value);
    return root;
  }

  static Draft blank(Type type, @Nullable Key key, Draft parent) {
    Class<?> raw = Key.raw(type);
    return raw == List.class || raw == Map.class
        ? new DraftList(type, key, parent)
        : raw.isRecord() || raw.isInterface()
            ? new DraftGroup(type, key, parent)
            : new DraftValue(type, key, parent);
  }

  /** Its key in the file; empty for the root and for an entry of a list or map. */
  public String key() {
    return key == null ? "" : key.name();
  }

  public String description() {
    return key == null ? "" : key.description();
  }

  public Optional<Draft> parent() {
    return Optional.ofNullable(parent);
  }

  /** Such as {@code channels[3].position_m.x}; a map's entries count as a list's do. */
  public String path() {
    String above = parent == null ? "" : parent.path();
    return parent instanceof DraftList list
        ? above + "[" + list.children().indexOf(this) + "]"
        : above.isEmpty() ? key() : above + "." + key();
  }

  public abstract List<Draft> children();

  /** Itself, and everything below it. */
  public Stream<Draft> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Draft::all));
  }

  /** Whether nothing is entered, so that the key is left out of the file. */
  public boolean isBlank() {
    return !given && isEmpty();
  }

  /** Replaces what is entered with a value of the key's type; null clears it. */
  public void load(@Nullable Object value) {
    boolean leftOut =
        value == null || (key != null && !key.required() && value.equals(Values.defaultOf(key)));
    fill(leftOut ? null : value);
    given = !leftOut && isEmpty();
  }

  /**
   * What is wrong with it since the last {@link #bind} or {@link #refuse}, by its path from here.
   */
  public Optional<InputError> problem() {
    return Optional.ofNullable(problem);
  }

  /** The unit of a bare number typed here; empty if it has none. */
  public String symbol(TemperatureUnit fileUnit) {
    return amount().symbol(fileUnit);
  }

  /** What its numbers measure. */
  Amount amount() {
    Amount around = parent == null ? Amount.PLAIN : parent.amount();
    return key == null ? around : Amount.of(key, around);
  }

  /** The unit of the file's temperatures, as far as it has been entered; null if it has none. */
  @Nullable TemperatureUnit fileUnit() {
    if (parent != null) {
      return parent.fileUnit();
    }
    return children().stream()
        .filter(field -> field.key != null && field.key.isFileUnit())
        .map(field -> (TemperatureUnit) field.value())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The value that a file with this content gives, or empty after marking each place at fault. */
  public <T> Optional<T> bind(Class<T> as) {
    all().forEach(draft -> draft.problem = null);
    Object value = value();
    return isSound() ? Optional.ofNullable(value).map(as::cast) : Optional.empty();
  }

  /** The place at a path of keys, as far as that exists. */
  public Draft at(String path) {
    return step(path).map(step -> children().get(step.index()).at(step.rest())).orElse(this);
  }

  /** Marks the place at an error's key, as far as that exists, and returns it. */
  public Draft refuse(InputError error) {
    String path = error.place().file() == null ? error.place().key() : null;
    Optional<PathStep> step = path == null ? Optional.empty() : step(path);
    if (step.isEmpty()) {
      problem = error;
      return this;
    }
    String rest = step.get().rest();
    return children()
        .get(step.get().index())
        .refuse(error.at(rest.isEmpty() ? Place.NONE : Place.ofKey(rest)));
  }

  /** To one of its {@link #children}. */
  abstract Optional<PathStep> step(String path);

  abstract boolean isEmpty();

  abstract void fill(@Nullable Object value);

  /** Builds the value; null if something below was refused. */
  abstract @Nullable Object build();

  String defaultYaml() {
    return key == null ? "" : key.defaultYaml();
  }

  void edited() {
    given = false;
  }

  boolean isSound() {
    return all().allMatch(draft -> draft.problem == null);
  }

  final @Nullable Object value() {
    if (key != null && isBlank()) {
      if (!key.required()) {
        return Values.defaultOf(key);
      }
      problem = InputError.ofKey("", "missing-value", "is needed");
      return null;
    }
    try {
      return build();
    } catch (IllegalArgumentException | InputException e) {
      refuse(InputError.from(e, children().stream().map(Draft::key).toList()));
      return null;
    }
  }
}
