package thermotwin.instruments.transport.internal;

import org.jspecify.annotations.Nullable;
import thermotwin.instruments.transport.InstrumentException;

/** The dialogue broke off. Nothing more may be read until the link has been opened afresh. */
public final class LinkException extends InstrumentException {
  /** How it broke off. */
  public enum Kind {
    UNREACHABLE,
    CLOSED,
    SILENT,
    GARBLED
  }

  private final Kind kind;

  public LinkException(Kind kind, String message) {
    this(kind, message, null);
  }

  public LinkException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
