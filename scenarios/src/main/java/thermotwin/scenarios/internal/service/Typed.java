package thermotwin.scenarios.internal.service;

import java.util.Collection;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.yaml.Scalars;

/**
 * Reads what someone typed as a file's value is read. A refusal is an {@link
 * IllegalArgumentException}.
 */
public final class Typed {
  private Typed() {}

  /** With a decimal point or comma, and any kind of minus sign. */
  public static double number(String text) {
    return Scalars.number(text);
  }

  public static <T> T constant(Class<T> type, String text) {
    return Scalars.constant(type, text);
  }

  /** The form in which names are compared. */
  public static String fold(String name) {
    return Names.fold(name);
  }

  /** Words for a name that is none of the valid ones, with the nearest of them. */
  public static String unknown(String what, String name, Collection<String> valid) {
    return Names.unknown(what, name, valid);
  }
}
