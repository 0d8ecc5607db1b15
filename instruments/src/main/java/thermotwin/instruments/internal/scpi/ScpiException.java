package thermotwin.instruments.internal.scpi;

/** A refused command. It is part of the protocol, so it carries no stack trace. */
public final class ScpiException extends RuntimeException {
  private final ScpiError error;

  ScpiException(ScpiError error) {
    super(error.text(), null, false, false);
    this.error = error;
  }

  ScpiError error() {
    return error;
  }
}
