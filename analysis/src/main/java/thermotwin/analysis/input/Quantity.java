package thermotwin.analysis.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a key's number measures, so that it may be typed with a unit and is converted. The reader,
 * the JSON Schema and the forms follow it. A key whose name ends in its unit, such as {@code
 * length_m} or {@code hold_min}, needs none.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Quantity {
  Kind value();

  /** Whether it reaches as far either way, so that it may be typed as {@code ±6}. */
  boolean plusMinus() default false;

  /** The first three are in the file's own {@code unit}. */
  enum Kind {
    TEMPERATURE,
    /** Between two temperatures: 10 °F is 5.6 K. */
    DIFFERENCE,
    /** Degrees a minute. */
    RATE,
    /** In per cent, or %RH. */
    PERCENT,
    /**
     * Seconds from the first scan, or a clock time. Declare the component as {@link Number}: a
     * method is always given a {@link Double}. Several in one record follow each other in time.
     */
    SCAN_TIME,
    /** It takes no unit. */
    NUMBER
  }
}
