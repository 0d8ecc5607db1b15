package thermotwin.instruments.transport;

import org.jspecify.annotations.Nullable;

/** An instrument, its link or the disk has failed. The message says which, and what to do. */
public class InstrumentException extends RuntimeException {
  public InstrumentException(String message) {
    super(message);
  }

  public InstrumentException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
