package thermotwin.instruments.internal.driver;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says that a unit is. A unit that can tell its own model is believed instead.
 *
 * @param model a model's name; empty if none was given
 * @param registerMap the text of a lab's own Modbus map
 */
public record Named(String model, @Nullable String registerMap) {
  public static final Named NOTHING = model(null);

  public static Named model(@Nullable String model) {
    return new Named(model == null ? "" : model, null);
  }

  /** Whether the model's name holds one of these words, in any letter case. */
  public boolean mentions(String... words) {
    return Stream.of(words).anyMatch(model.toLowerCase(Locale.ROOT)::contains);
  }
}
