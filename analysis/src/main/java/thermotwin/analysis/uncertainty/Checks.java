package thermotwin.analysis.uncertainty;

import org.jspecify.annotations.Nullable;

/** Refusals that start with the key, as the YAML binder needs. An absent value passes. */
final class Checks {
  private Checks() {}

  static void finite(String key, @Nullable Double value) {
    if (value != null && !Double.isFinite(value)) {
      throw new IllegalArgumentException(key + " must be a finite number, not " + value);
    }
  }

  static void notNegative(String key, @Nullable Double value) {
    finite(key, value);
    if (value != null && value < 0) {
      throw new IllegalArgumentException(key + " must not be negative, but is " + value);
    }
  }

  static void positive(String key, @Nullable Double value) {
    finite(key, value);
    if (value != null && value <= 0) {
      throw new IllegalArgumentException(key + " must be positive, not " + value);
    }
  }

  static void that(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}
