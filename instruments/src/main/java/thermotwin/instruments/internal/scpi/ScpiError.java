package thermotwin.instruments.internal.scpi;

/** An entry of the error queue. The constants are those of SCPI-99, volume 2, chapter 21.8. */
public record ScpiError(int code, String text) {
  public static final ScpiError NONE = new ScpiError(0, "No error");
  public static final ScpiError INVALID_CHARACTER = new ScpiError(-101, "Invalid character");
  public static final ScpiError SYNTAX = new ScpiError(-102, "Syntax error");
  public static final ScpiError SEPARATOR = new ScpiError(-103, "Invalid separator");
  public static final ScpiError DATA_TYPE = new ScpiError(-104, "Data type error");
  public static final ScpiError NOT_ALLOWED = new ScpiError(-108, "Parameter not allowed");
  public static final ScpiError MISSING = new ScpiError(-109, "Missing parameter");
  public static final ScpiError UNDEFINED_HEADER = new ScpiError(-113, "Undefined header");
  public static final ScpiError SUFFIX = new ScpiError(-114, "Header suffix out of range");
  public static final ScpiError INVALID_STRING = new ScpiError(-151, "Invalid string data");
  public static final ScpiError INVALID_BLOCK = new ScpiError(-161, "Invalid block data");
  public static final ScpiError INVALID_LIST = new ScpiError(-171, "Invalid expression");
  public static final ScpiError TRIGGER_IGNORED = new ScpiError(-211, "Trigger ignored");
  public static final ScpiError INIT_IGNORED = new ScpiError(-213, "Init ignored");
  public static final ScpiError TRIGGER_DEADLOCK = new ScpiError(-214, "Trigger deadlock");
  public static final ScpiError CONFLICT = new ScpiError(-221, "Settings conflict");
  public static final ScpiError OUT_OF_RANGE = new ScpiError(-222, "Data out of range");
  public static final ScpiError TOO_MUCH_DATA = new ScpiError(-223, "Too much data");
  public static final ScpiError ILLEGAL_VALUE = new ScpiError(-224, "Illegal parameter value");
  public static final ScpiError OUT_OF_MEMORY = new ScpiError(-225, "Out of memory");
  public static final ScpiError STALE = new ScpiError(-230, "Data corrupt or stale");
  public static final ScpiError QUEUE_OVERFLOW = new ScpiError(-350, "Queue overflow");
  public static final ScpiError INPUT_OVERRUN = new ScpiError(-363, "Input buffer overrun");
  public static final ScpiError INTERRUPTED = new ScpiError(-410, "Query INTERRUPTED");
  public static final ScpiError UNTERMINATED = new ScpiError(-420, "Query UNTERMINATED");
  public static final ScpiError DEADLOCKED = new ScpiError(-430, "Query DEADLOCKED");

  /** Thrown by a command, this queues the error and sends no reply. */
  public ScpiException exception() {
    return new ScpiException(this);
  }

  boolean isCommandError() {
    return code / 100 == -1;
  }

  /** The bit that the error sets in the standard event register. */
  int eventBit() {
    return switch (code / 100) {
      case -1 -> 32;
      case -2 -> 16;
      case -4 -> 4;
      default -> 8;
    };
  }
}
