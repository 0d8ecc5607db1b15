package thermotwin.analysis.internal;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Checks of a file's values. A key is a path from the record that checks it, or empty for that
 * record as a whole. An absent value passes.
 */
public final class Require {
  private static final double HOTTEST_CELSIUS = 10_000;

  private Require() {}

  /**
   * Refuses a key's value unless a condition holds.
   *
   * @param template a message's, said of the key: "must be later than `hold_from_s`"
   */
  public static void that(boolean condition, String key, String template, Object... values) {
    if (!condition) {
      throw InputError.ofKey(key, "invalid-value", template, values).refusal();
    }
  }

  public static void finite(String key, @Nullable Number value) {
    if (value != null && !Double.isFinite(value.doubleValue())) {
      throw outOfRange(key, "must be a finite number, not {value}", value.toString());
    }
  }

  public static void positive(String key, @Nullable Number value) {
    finite(key, value);
    if (value != null && value.doubleValue() <= 0) {
      throw outOfRange(key, "must be positive, not {value}", value);
    }
  }

  public static void notNegative(String key, @Nullable Number value) {
    finite(key, value);
    if (value != null && value.doubleValue() < 0) {
      throw outOfRange(key, "must not be negative, but is {value}", value);
    }
  }

  public static void between(String key, @Nullable Number value, double low, double high) {
    if (value != null && !(value.doubleValue() >= low && value.doubleValue() <= high)) {
      throw outOfRange(key, "must be from {low} to {high}, not {value}", low, high, value);
    }
  }

  public static void celsius(String key, @Nullable Double value) {
    if (value != null
        && !(value > -TemperatureUnit.ZERO_CELSIUS_KELVIN && value <= HOTTEST_CELSIUS)) {
      throw outOfRange(
          key,
          "must be above absolute zero and at most {high}, not {value}",
          HOTTEST_CELSIUS,
          value);
    }
  }

  /**
   * Two scan times in their order. Clock times are checked once they have been counted in seconds.
   *
   * @param mayBeEmpty whether it may end when it starts
   */
  public static void span(
      String fromKey,
      @Nullable Number from,
      String toKey,
      @Nullable Number to,
      boolean mayBeEmpty) {
    if (from instanceof Double fromS) {
      notNegative(fromKey, fromS);
      that(
          !(to instanceof Double toS) || toS > fromS || (mayBeEmpty && toS >= fromS),
          toKey,
          mayBeEmpty ? "must not be before {start:key}" : "must be later than {start:key}",
          fromKey);
    }
  }

  /** Refuses a list or map with more entries than its limit. */
  public static void atMost(String key, int entries, int limit) {
    if (entries > limit) {
      throw InputError.ofKey(key, "too-many", "has more than the limit of {limit} entries", limit)
          .refusal();
    }
  }

  private static IllegalArgumentException outOfRange(
      String key, String template, Object... values) {
    return InputError.ofKey(key, "out-of-range", template, values).refusal();
  }
}
