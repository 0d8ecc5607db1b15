package thermotwin.instruments.internal.keysight.emulator;

import java.util.Map;
import thermotwin.instruments.internal.scpi.ScpiError;

/** The 34970A family's own error numbers and wordings. */
final class KeysightErrors {
  static final ScpiError BAD_SLOT = new ScpiError(111, "Channel list: slot number out of range");
  static final ScpiError BAD_CHANNEL =
      new ScpiError(112, "Channel list: channel number out of range");
  static final ScpiError EMPTY_LIST = new ScpiError(113, "Channel list: empty scan list");
  static final ScpiError BAD_TRANSDUCER =
      new ScpiError(251, "Unsupported temperature transducer type");
  static final ScpiError SCANNING = new ScpiError(261, "Not able to execute while scan initiated");
  static final ScpiError SENSE_PAIR = new ScpiError(306, "Part of a 4-wire pair");
  static final ScpiError WRONG_FUNCTION =
      new ScpiError(308, "Channel not able to perform requested operation");

  static final Map<ScpiError, ScpiError> INSTEAD_OF_STANDARD =
      Map.of(
          ScpiError.INVALID_LIST, new ScpiError(309, "Incorrectly formatted channel list"),
          ScpiError.INIT_IGNORED, new ScpiError(-213, "INIT ignored"),
          ScpiError.STALE, new ScpiError(-230, "Data stale"),
          ScpiError.QUEUE_OVERFLOW, new ScpiError(-350, "Error queue overflow"));

  private KeysightErrors() {}
}
