package thermotwin.instruments.internal.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** An instrument that answers command lines at once, and speaks no SCPI. */
public interface LineDevice extends Device {
  /** The whole reply with its terminator, a byte to a character; empty for none. */
  String answer(String line);

  /** What it says when a client connects over the network. */
  default String greeting() {
    return "";
  }

  @Override
  default Session open(Port port) {
    if (!port.serial() && !greeting().isEmpty()) {
      port.send(greeting().getBytes(ISO_8859_1));
    }
    return new LineSession(this, port);
  }

  @Override
  default void tick() {}

  @Override
  default void reboot() {}
}
