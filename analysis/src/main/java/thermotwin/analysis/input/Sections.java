package thermotwin.analysis.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The open part of a file: one record for each section that a provider declares. In the file each
 * stands under its own key, beside the fixed ones.
 */
public final class Sections {
  private static final ClassValue<Record> DEFAULTS =
      new ClassValue<>() {
        @Override
        protected Record computeValue(Class<?> type) {
          return Records.defaults(type.asSubclass(Record.class));
        }
      };

  /** Only those that differ from their defaults, so that equal files give equal values. */
  private final Map<Class<?>, Record> given = new LinkedHashMap<>();

  private Sections(List<? extends Record> sections) {
    for (Record section : sections) {
      if (!section.equals(DEFAULTS.get(section.getClass()))) {
        given.put(section.getClass(), section);
      }
    }
  }

  public static Sections of(List<? extends Record> sections) {
    return new Sections(sections);
  }

  /** With its defaults if the file leaves it out. */
  public <T extends Record> T get(Class<T> type) {
    Record section = given.get(type);
    return type.cast(section == null ? DEFAULTS.get(type) : section);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sections that && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return given.values().toString();
  }
}
