package thermotwin.instruments.internal.modbus.emulator;

import com.digitalpetri.modbus.ExceptionCode;

/** A request that is answered with a Modbus exception. */
final class Refusal extends RuntimeException {
  private final ExceptionCode code;

  Refusal(ExceptionCode code) {
    super(code.name(), null, false, false);
    this.code = code;
  }

  static Refusal address() {
    return new Refusal(ExceptionCode.ILLEGAL_DATA_ADDRESS);
  }

  static Refusal value() {
    return new Refusal(ExceptionCode.ILLEGAL_DATA_VALUE);
  }

  ExceptionCode code() {
    return code;
  }
}
