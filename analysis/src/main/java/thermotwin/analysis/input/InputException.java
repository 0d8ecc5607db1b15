package thermotwin.analysis.input;

/** What the user gave cannot be used. The message names the file, the place and the cause. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault at a line (counted from 1) of a file. */
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ", line " + line + ": " + cause);
  }
}
