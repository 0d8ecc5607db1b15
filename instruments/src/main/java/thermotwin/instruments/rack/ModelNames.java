package thermotwin.instruments.rack;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import thermotwin.analysis.input.InputException;

/** The names by which users choose a model, a fault or another constant. */
final class ModelNames {
  private ModelNames() {}

  static String id(Enum<?> model) {
    return model.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <M extends Enum<M>> M find(String kind, M[] models, String id) {
    for (M model : models) {
      if (id(model).equalsIgnoreCase(id)) {
        return model;
      }
    }
    String known = Arrays.stream(models).map(ModelNames::id).collect(Collectors.joining(", "));
    throw new InputException("unknown " + kind + " '" + id + "'; choose from " + known);
  }
}
