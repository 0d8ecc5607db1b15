package thermotwin.instruments.internal.acquisition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.Wire;

/** Wires whose replies a test can change, knowing the command that each answers. */
final class Tampering {
  private Tampering() {}

  /** {@code change} takes the address and command, as one text, and the reply. */
  static Wire.Opener of(BinaryOperator<String> change) {
    return of(change, command -> {});
  }

  /** As the other, telling of each command before it is sent. */
  static Wire.Opener of(BinaryOperator<String> change, Consumer<String> before) {
    return address -> {
      Wire wire = Wire.opener(Lab.VERTX).open(address);
      return new Wire() {
        private String command = "";

        @Override
        public void write(byte[] bytes) {
          command = address + " " + new String(bytes, ISO_8859_1).strip();
          before.accept(new String(bytes, ISO_8859_1).strip());
          wire.write(bytes);
        }

        @Override
        public byte[] read(Duration timeout) {
          return change
              .apply(command, new String(wire.read(timeout), ISO_8859_1))
              .getBytes(ISO_8859_1);
        }

        @Override
        public byte[] unread() {
          return wire.unread();
        }

        @Override
        public void close() {
          wire.close();
        }
      };
    };
  }

  /** Sends a line as another program would, and waits until the unit has dealt with it. */
  static void asAnotherClient(String address, String line) {
    try (var link =
        new Link("other", Address.parse(address), Wire.opener(Lab.VERTX), traffic -> {})) {
      link.open();
      link.sendLine(line + ";*IDN?", "\n");
      link.readLine(link.deadline(10));
    }
  }
}
