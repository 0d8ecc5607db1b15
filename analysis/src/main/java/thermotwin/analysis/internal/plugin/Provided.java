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
      boolean worded = e instanceof IllegalArgumentException || e instanceof InputException;
      throw InputError.of(
              "plugin-failed",
              "'{name}' of the plug-in {jar} failed: {cause}",
              name,
              plugin.file().toString(),
              worded ? String.valueOf(e.getMessage()) : e.toString())
          .exception(e);
    }
  }
}
