package thermotwin.analysis.internal.plugin;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;

/**
 * A provider and where it came from.
 *
 * @param plugin null for one that is part of the product
 */
public record Provided<T>(String name, T provider, @Nullable Plugin plugin) {
  /**
   * Calls the provider. Whatever goes wrong in a plug-in's code is reported as that jar's fault.
   */
  public <R> R ask(Function<T, R> question) {
    if (plugin == null) {
      return question.apply(provider);
    }
    try {
      return question.apply(provider);
    } catch (RuntimeException | LinkageError e) {
      throw failure(e);
    }
  }

  /** A fault in the provider's code, as its jar's. */
  public InputException failure(Throwable fault) {
    boolean worded = fault instanceof IllegalArgumentException || fault instanceof InputException;
    return InputError.of(
            "plugin-failed",
            "'{name}' of the plug-in {jar} failed: {cause}",
            name,
            plugin == null ? "on the class path" : plugin.file().toString(),
            worded ? String.valueOf(fault.getMessage()) : fault.toString())
        .exception(fault);
  }
}
