package thermotwin.analysis.radiation;

import org.jspecify.annotations.Nullable;

/** Checks of a file's values. Each message starts with the key, by which its line is found. */
final class Require {
  private Require() {}

  static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  static void positive(String key, @Nullable Double value) {
    that(value == null || value > 0, key + " must be positive, not " + value);
  }

  static void notNegative(String key, @Nullable Double value) {
    that(value == null || value >= 0, key + " must not be negative, but is " + value);
  }

  static void celsius(String key, @Nullable Double value) {
    that(
        value == null || (value > -273.15 && value <= 10_000),
        key + " must be above absolute zero and at most 10000, not " + value);
  }
}
