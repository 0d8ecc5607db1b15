package thermotwin.analysis.finding;

/**
 * One thing that a pass requires.
 *
 * @param code stable and in kebab case
 * @param title what must be so, such as "Every reading within the tolerance"
 * @param isLimit whether it holds the equipment to a limit; where no limit is met, sound evidence
 *     gives "not assessed" and not a pass
 * @param needsReadings false if the plan alone decides it, so that it is judged before a survey too
 */
public record Criterion(String code, String title, boolean isLimit, boolean needsReadings) {
  /** A limit on the equipment. */
  public static Criterion limit(String code, String title) {
    return new Criterion(code, title, true, true);
  }

  /** A condition on the survey or its evidence. */
  public static Criterion of(String code, String title) {
    return new Criterion(code, title, false, true);
  }

  /** A condition that the plan and the day decide, such as the number of sensors. */
  public static Criterion ofPlan(String code, String title) {
    return new Criterion(code, title, false, false);
  }
}
