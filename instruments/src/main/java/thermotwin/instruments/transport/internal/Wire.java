package thermotwin.instruments.transport.internal;

import io.vertx.core.Vertx;
import java.time.Duration;

/**
 * An open byte stream to an instrument. Calls block, so they belong on a worker thread and never on
 * an event loop. A failure is a {@link LinkException}.
 */
public interface Wire extends AutoCloseable {
  void write(byte[] bytes);

  /** The next bytes to arrive; none if the time runs out. */
  byte[] read(Duration timeout);

  /** Bytes that have arrived unasked, without waiting or prompting the instrument. */
  byte[] unread();

  /** Sends a device clear, where the transport has a message of its own for that. */
  default void clear() {}

  @Override
  void close();

  /** Opens wires; a test or a replay hands in its own. */
  @FunctionalInterface
  interface Opener {
    Wire open(Address address);
  }

  /** Opens real sockets and serial ports. */
  static Opener opener(Vertx vertx) {
    return address -> {
      if (address.endpoint() instanceof Address.Socket socket) {
        return TcpWire.open(vertx, socket.host(), socket.port(), address.timeout());
      }
      if (address.endpoint() instanceof Address.Vxi11 device) {
        return Vxi11Wire.open(
            device,
            address.timeout(),
            port -> TcpWire.open(vertx, device.host(), port, address.timeout()));
      }
      return new SerialWire((SerialLine) address.endpoint(), address.timeout());
    };
  }
}
