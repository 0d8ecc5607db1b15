package thermotwin.analysis.finding;

/**
 * One thing that a pass requires.
 *
 * @param code stable and in kebab case
 * @param title what must be so, such as "Every reading within the tolerance"
 * @param isLimit whether it holds the equipment to a limit; where no limit is met, sound evidence
 *     gives "not assessed" and not a pass
 */
public record Criterion(String code, String title, boolean isLimit) {
  /** A limit on the equipment. */
  public static Criterion limit(String code, String title) {
    return new Criterion(code, title, true);
  }

  /** A condition on the survey or its evidence. */
  public static Criterion of(String code, String title) {
    return new Criterion(code, title, false);
  }
}
