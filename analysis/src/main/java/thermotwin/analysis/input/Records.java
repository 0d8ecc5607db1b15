package thermotwin.analysis.input;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.records.RecordEditor;

/** Copies of a file's records with one key changed, checked by the record's own constructor. */
public final class Records {
  private Records() {}

  /** The record that a file with none of its keys gives. */
  public static <T extends Record> T defaults(Class<T> type) {
    return YamlFile.parse(type.getSimpleName(), "{}", type);
  }

  /**
   * A copy with {@code key}, spelt as in the file, set to {@code value}.
   *
   * @throws IllegalArgumentException if there is no such key or the record refuses the value
   */
  public static <T extends Record> T with(T record, String key, @Nullable Object value) {
    return RecordEditor.with(record, key, value);
  }
}
