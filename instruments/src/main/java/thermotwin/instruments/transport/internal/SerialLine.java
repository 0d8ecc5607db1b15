package thermotwin.instruments.transport.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.instruments.internal.Choices;

/**
 * A serial port and its settings, for either end of the cable.
 *
 * @param device such as {@code /dev/ttyUSB0} or {@code COM3}
 * @param parity N, E or O
 */
public record SerialLine(
    String device, int baud, int dataBits, char parity, int stopBits, Flow flow)
    implements Address.Endpoint {
  private static final int MIN_BAUD = 50;
  private static final int MAX_BAUD = 4_000_000;
  private static final Pattern FRAMING = Pattern.compile("([78])([NEO])([12])");
  private static final Pattern SETTINGS =
      Pattern.compile("(\\d+)(?:,([78][NEO][12]))?(?:,([a-z-]+))?", Pattern.CASE_INSENSITIVE);

  /** Flow control. */
  public enum Flow {
    NONE,
    XONXOFF,
    RTSCTS,
    DTRDSR
  }

  /** Reads settings such as {@code 9600}, {@code 19200,8E1} or {@code 57600,8N1,xon-xoff}. */
  public static SerialLine of(String device, String settings) {
    Matcher parts = SETTINGS.matcher(settings);
    if (!parts.matches()) {
      throw InputError.of(
              "bad-address",
              "serial settings are written like 9600, 19200,8E1 or 57600,8N1,xon-xoff, not {settings}",
              settings)
          .exception();
    }
    return of(device, parts.group(1), parts.group(2), parts.group(3));
  }

  /** What is not given is 9600, 8N1 and no flow control. */
  static SerialLine of(
      String device, @Nullable String baud, @Nullable String framing, @Nullable String flow) {
    Matcher frame = FRAMING.matcher(requireNonNullElse(framing, "8N1").toUpperCase(Locale.ROOT));
    if (!frame.matches()) {
      throw InputError.of(
              "bad-address", "framing is data bits, parity and stop bits, such as 8N1 or 7E1")
          .exception();
    }
    return new SerialLine(
        device,
        AddressParser.integer("baud", requireNonNullElse(baud, "9600"), MIN_BAUD, MAX_BAUD),
        Integer.parseInt(frame.group(1)),
        frame.group(2).charAt(0),
        Integer.parseInt(frame.group(3)),
        flow == null ? Flow.NONE : Choices.named("flow", Flow.values(), flow));
  }

  /** The port's VISA resource string. */
  public String resource() {
    return "ASRL" + device.replaceFirst("(?i)^COM(?=\\d+$)", "") + "::INSTR";
  }
}
