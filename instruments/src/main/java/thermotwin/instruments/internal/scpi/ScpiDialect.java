package thermotwin.instruments.internal.scpi;

import java.util.Map;
import java.util.function.Function;

/**
 * Where makers differ in what the standard leaves open.
 *
 * @param plusSign whether integers are sent as {@code +0}
 * @param errorQueueLength how many errors the queue holds
 * @param ownErrors the maker's number or wording for a standard error
 * @param errorDetail what the maker appends to an error's text, inside the quotes
 */
public record ScpiDialect(
    boolean plusSign,
    int errorQueueLength,
    Map<ScpiError, ScpiError> ownErrors,
    Function<ScpiError, String> errorDetail,
    String lanTerminator,
    String serialTerminator) {

  /** Unsigned integers, standard errors and LF. */
  public static ScpiDialect plain() {
    return new ScpiDialect(false, 10, Map.of(), error -> "", "\n", "\n");
  }

  public String integer(long value) {
    return plusSign && value >= 0 ? "+" + value : Long.toString(value);
  }

  String describe(ScpiError error) {
    return integer(error.code()) + ",\"" + error.text() + errorDetail.apply(error) + "\"";
  }
}
