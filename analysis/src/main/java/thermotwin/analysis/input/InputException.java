package thermotwin.analysis.input;

import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Message;

/**
 * What the user gave cannot be used. The message names the file, the place and the cause, and
 * {@link #error} has them as data. Make one with {@link InputError#exception()}.
 */
public final class InputException extends RuntimeException {
  private final transient InputError error;

  InputException(InputError error, @Nullable Throwable cause) {
    super(error.text(), cause);
    this.error = error;
  }

  /** Of a sentence alone, which no front can word in its own way. */
  public InputException(String message) {
    this(sentence(message), null);
  }

  public InputException(String message, Throwable cause) {
    this(sentence(message), cause);
  }

  /** A sentence about a line (counted from 1) of a file. */
  public static InputException at(String file, long line, String cause) {
    return sentence(cause).in(file, line).exception();
  }

  public InputError error() {
    return error;
  }

  private static InputError sentence(String message) {
    return InputError.of(InputError.UNSPECIFIED, Message.verbatim(String.valueOf(message)));
  }
}
