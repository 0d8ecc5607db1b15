package thermotwin.analysis.input;

import java.nio.file.Path;
import thermotwin.analysis.internal.text.TextFile;
import thermotwin.analysis.internal.yaml.YamlTree;
import thermotwin.analysis.internal.yaml.YamlWriter;

/**
 * Reads a YAML file into records, and writes them back.
 *
 * <p>Component {@code powerW} is key {@code power_w}. A missing key gives the component's {@code
 * JsonProperty} default, else null if it is nullable, else an empty list or map, else an error. A
 * default such as <code>{mode: on-off}</code> also holds for the keys that a file leaves out of
 * that record. A record refuses a value with {@link InputError#refusal}, or with an {@link
 * IllegalArgumentException} whose message starts with the key; file and line are added here. A
 * number may be typed with a unit: see {@link Quantity}.
 */
public final class YamlFile {
  private YamlFile() {}

  public static <T> T read(Path file, Class<T> type) {
    return parse(file.toString(), TextFile.read(file), type);
  }

  /** Binds {@code text}; {@code name} stands for the file in messages. */
  public static <T> T parse(String name, String text, Class<T> type) {
    return YamlTree.bind(name, text, type);
  }

  /** The YAML that {@link #parse} reads back to an equal record. */
  public static String text(Record value) {
    return YamlWriter.text(value);
  }
}
