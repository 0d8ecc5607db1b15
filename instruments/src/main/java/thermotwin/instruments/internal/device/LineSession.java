package thermotwin.instruments.internal.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Deque;

/** Cuts a client's bytes into lines at CR or LF, and has each answered. */
final class LineSession implements Session {
  /** A longer line is no command, and is dropped. */
  private static final int MAX_LINE_BYTES = 8192;

  private final LineDevice device;
  private final Port port;
  private final StringBuilder line = new StringBuilder();
  private final Deque<String> waiting = new ArrayDeque<>();
  private boolean closed;

  LineSession(LineDevice device, Port port) {
    this.device = device;
    this.port = port;
  }

  @Override
  public void receive(byte[] bytes) {
    for (byte each : bytes) {
      if (each == '\r' || each == '\n') {
        if (line.length() <= MAX_LINE_BYTES && !line.toString().isBlank()) {
          waiting.add(line.toString().strip());
        }
        line.setLength(0);
      } else if (line.length() <= MAX_LINE_BYTES) {
        line.append((char) (each & 0xff));
      }
    }
    while (!closed && !waiting.isEmpty() && !port.congested()) {
      String reply = device.answer(waiting.remove());
      if (!reply.isEmpty()) {
        port.send(reply.getBytes(ISO_8859_1));
      }
    }
  }

  @Override
  public boolean busy() {
    return !closed && !waiting.isEmpty();
  }

  @Override
  public void close() {
    closed = true;
  }
}
