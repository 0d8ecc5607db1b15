package thermotwin.scenarios.internal.service;

import java.util.Collection;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.yaml.Amount;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.analysis.thermometry.TemperatureUnit;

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

  /** A set-point in this unit, or in one that follows it. */
  public static SetPoint setpoint(String text, TemperatureUnit unit) {
    return SetPoint.of(amount(SetPoint.class, text, unit));
  }

  /** ± a difference in this unit, or in one that follows it. */
  public static Tolerance tolerance(String text, TemperatureUnit unit) {
    return Tolerance.of(amount(Tolerance.class, text, unit));
  }

  private static double amount(Class<?> shorthand, String text, TemperatureUnit unit) {
    return Amount.of(Key.allOf(shorthand).get(0), Amount.PLAIN).value(text, unit).doubleValue();
  }

  public static <T> T constant(Class<T> type, String text) {
    return Scalars.constant(type, text);
  }

  /** The form in which names are compared. */
  public static String fold(String name) {
    return Names.fold(name);
  }

  /** The error for a name that is none of the valid ones, with the nearest of them. */
  public static InputError unknown(String what, String name, Collection<String> valid) {
    return Unknown.error(what, name, valid);
  }
}
