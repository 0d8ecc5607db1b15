package thermotwin.analysis.finding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of finding: its code, what it does to a requirement, and its words. A method keeps its
 * kinds together as constants, so that its arithmetic hands over only figures and names.
 */
public final class FindingType {
  private final String code;
  private final Severity severity;
  private final @Nullable Criterion criterion;
  private final String statement;
  private final Audience audience;
  private final @Nullable String advice;
  private final Place place;

  private FindingType(
      String code,
      Severity severity,
      @Nullable Criterion criterion,
      String statement,
      Audience audience,
      @Nullable String advice,
      Place place) {
    this.code = code;
    this.severity = severity;
    this.criterion = criterion;
    this.statement = statement;
    this.audience = audience;
    this.advice = advice;
    this.place = place;
  }

  /**
   * The equipment is shown not to meet a criterion.
   *
   * @param statement a {@link Message}'s template
   */
  public static FindingType fail(String code, Criterion criterion, String statement) {
    return of(code, Severity.FAIL, criterion, statement);
  }

  /** The survey is shown not to meet a criterion, through no fault of the equipment. */
  public static FindingType notMet(String code, Criterion criterion, String statement) {
    return of(code, Severity.NOT_MET, criterion, statement);
  }

  /** The evidence for a criterion is missing or doubtful. */
  public static FindingType notShown(String code, Criterion criterion, String statement) {
    return of(code, Severity.NOT_SHOWN, criterion, statement);
  }

  public static FindingType warning(String code, String statement) {
    return of(code, Severity.WARNING, null, statement);
  }

  public static FindingType note(String code, String statement) {
    return of(code, Severity.NOTE, null, statement);
  }

  private static FindingType of(
      String code, Severity severity, @Nullable Criterion criterion, String statement) {
    Template.of(statement); // Refuses an unknown format when the constant is made.
    return new FindingType(
        code, severity, criterion, statement, Audience.CUSTOMER, null, Place.NONE);
  }

  /**
   * With a sentence that tells the technician what to do. It may use the statement's values; its
   * further ones follow those.
   */
  public FindingType advising(String template) {
    return new FindingType(code, severity, criterion, statement, audience, template, place);
  }

  /** About this key of the plan. */
  public FindingType at(String key) {
    return at(Place.ofKey(key));
  }

  public FindingType at(Place where) {
    return new FindingType(code, severity, criterion, statement, audience, advice, where);
  }

  public FindingType forTechnician() {
    return new FindingType(
        code, severity, criterion, statement, Audience.TECHNICIAN, advice, place);
  }

  /** Only a warning unless a limit is judged: with no pass to rule out, a shortfall is stated. */
  public FindingType whenJudged(boolean judged) {
    return judged || !severity.rulesOutPass()
        ? this
        : new FindingType(code, Severity.WARNING, criterion, statement, audience, advice, place);
  }

  /** The finding with these values, in the order in which the templates first name them. */
  public Finding with(Object... values) {
    List<String> names = Template.of(advice == null ? statement : statement + advice).names();
    if (names.size() != values.length) {
      throw new IllegalArgumentException(values.length + " values for " + names + " in " + code);
    }
    return new Finding(
        code,
        severity,
        audience,
        criterion,
        place,
        Message.of(statement, Arrays.copyOf(values, Template.of(statement).names().size())),
        advice == null
            ? null
            : Message.of(
                advice,
                Template.of(advice).names().stream()
                    .map(name -> values[names.indexOf(name)])
                    .toArray()),
        null);
  }
}
