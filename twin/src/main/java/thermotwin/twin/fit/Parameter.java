package thermotwin.twin.fit;

/**
 * An estimated parameter.
 *
 * @param standard its standard uncertainty, if the model is right; NaN unless the data determines
 *     it
 */
public record Parameter(String name, double value, String unit, double standard, Status status) {

  /** Where a value comes from. */
  public enum Status {
    FITTED,
    /** Fitted as one with others. */
    TIED,
    FIXED,
    /** Other values would fit as well, so this one owes much to the first guess. */
    UNDETERMINED
  }
}
