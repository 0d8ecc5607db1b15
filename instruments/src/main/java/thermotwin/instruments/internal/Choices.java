package thermotwin.instruments.internal;

import java.util.Arrays;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.yaml.Scalars;

/** The names by which users choose a model, a fault or an option, spelt as in the files. */
public final class Choices {
  private Choices() {}

  public static String id(Enum<?> choice) {
    return Scalars.spelling(choice);
  }

  /** Refuses an unknown name with an {@link InputException} that lists the known ones. */
  public static <E extends Enum<E>> E named(String what, E[] choices, String name) {
    for (E choice : choices) {
      if (Names.fold(id(choice)).equals(Names.fold(name))) {
        return choice;
      }
    }
    throw Unknown.error(what, name, Arrays.stream(choices).map(Choices::id).toList()).exception();
  }
}
