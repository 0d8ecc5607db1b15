package thermotwin.twin.kind;

/**
 * A number of a kind's section that a survey can tell something of. Sizes and positions are not
 * among them, since those are measured. One in a part that a file leaves out is passed over.
 *
 * @param key its path in the section, such as {@code heater.power_w}
 * @param spread how far out a file's value may be, as a standard deviation; 0 for a positive
 *     number, which is out by a factor, and is passed over where the file has 0
 */
public record Tunable(String key, String unit, double min, double max, double spread) {
  public Tunable {
    if (!(min < max && (spread > 0 || (spread == 0 && min > 0)))) {
      throw new IllegalArgumentException(
          key + " needs min below max, and either a positive min or a positive spread");
    }
  }

  public static Tunable positive(String key, String unit, double min, double max) {
    return new Tunable(key, unit, min, max, 0);
  }
}
