package thermotwin.scenarios.internal.service.form;

import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.internal.yaml.PathStep;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.internal.yaml.YamlWriter;

/** A single value of a {@link Draft}, as text. */
public final class DraftValue extends Draft {
  private String text = "";

  /** Kept until the text is changed, so that opening and saving alters nothing. */
  private @Nullable Object loaded;

  DraftValue(Type type, @Nullable Key key, Draft parent) {
    super(type, key, parent);
  }

  public String text() {
    return text;
  }

  public void setText(String typed) {
    text = typed;
    loaded = null;
    edited();
  }

  /** The words that it may be; none for a number, a date or free text. */
  public List<String> choices() {
    Class<?> raw = Key.raw(type);
    if (key != null && raw == String.class) {
      return key.choices();
    }
    return raw.isEnum()
        ? Key.spellings(raw)
        : raw == boolean.class || raw == Boolean.class ? List.of("true", "false") : List.of();
  }

  /** What applies while it is blank; empty if nothing does. */
  public String defaultText() {
    return defaultYaml();
  }

  public boolean isDate() {
    return type == LocalDate.class;
  }

  @Override
  public List<Draft> children() {
    return List.of();
  }

  @Override
  Optional<PathStep> step(String path) {
    return Optional.empty();
  }

  @Override
  boolean isEmpty() {
    return text.isBlank();
  }

  @Override
  void fill(@Nullable Object value) {
    loaded = value;
    text =
        value == null
            ? ""
            : value instanceof Enum<?> constant
                ? Key.spelling(constant)
                : value instanceof Double number ? YamlWriter.number(number) : value.toString();
  }

  @Override
  Object build() {
    if (loaded != null) {
      return loaded;
    }
    return Key.isMeasured(type)
        ? amount().value(text, fileUnit())
        : Scalars.of(Key.raw(type), text.strip());
  }
}
