package thermotwin.instruments.rack;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.input.InputException;

/**
 * A serial port and its settings.
 *
 * @param device such as {@code /dev/ttyUSB0} or {@code COM3}
 * @param parity N, E or O
 */
public record SerialLine(
    String device, int baud, int dataBits, char parity, int stopBits, Flow flow) {
  private static final Pattern SETTINGS =
      Pattern.compile(
          "(\\d{1,7})(?:,([78])([NEO])([12]))?(?:,(none|xon-xoff|rts-cts))?",
          Pattern.CASE_INSENSITIVE);

  /** Flow control. */
  public enum Flow {
    NONE,
    XON_XOFF,
    RTS_CTS
  }

  public SerialLine {
    if (baud < 50
        || dataBits < 7
        || dataBits > 8
        || "NEO".indexOf(parity) < 0
        || stopBits < 1
        || stopBits > 2) {
      throw new InputException(
          "a serial line needs 50 baud or more, 7 or 8 data bits, parity N, E or O and 1 or 2 stop bits");
    }
  }

  /**
   * Reads settings such as {@code 9600}, {@code 19200,8E1} or {@code 57600,8N1,xon-xoff}.
   *
   * @throws InputException if they are written otherwise
   */
  public static SerialLine of(String device, String settings) {
    Matcher parts = SETTINGS.matcher(settings);
    if (!parts.matches()) {
      throw new InputException(
          "serial settings are written like 9600, 19200,8E1 or 57600,8N1,xon-xoff, not "
              + settings);
    }
    boolean framed = parts.group(2) != null;
    return new SerialLine(
        device,
        Integer.parseInt(parts.group(1)),
        framed ? Integer.parseInt(parts.group(2)) : 8,
        framed ? Character.toUpperCase(parts.group(3).charAt(0)) : 'N',
        framed ? Integer.parseInt(parts.group(4)) : 1,
        parts.group(5) == null
            ? Flow.NONE
            : ModelNames.find("flow", Flow.values(), parts.group(5)));
  }

  /** The port's VISA resource string. */
  public String address() {
    return "ASRL" + device.replaceFirst("(?i)^COM(?=\\d+$)", "") + "::INSTR";
  }
}
