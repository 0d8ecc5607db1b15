package thermotwin.instruments.rack;

import io.vertx.core.buffer.Buffer;
import java.util.Arrays;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiError;

/** One VXI-11 link. As on GPIB, a reply waits until it is read, and a new command discards it. */
final class Vxi11Link implements Port {
  private static final int COUNT_REACHED = 1;
  private static final int TERMINATOR_READ = 2;
  private static final int END_OF_REPLY = 4;

  /** Part of a reply, and why it ends where it does. */
  record Piece(Buffer bytes, int reason) {}

  private final ScpiDevice device;
  private Session session;
  private byte[] reply = {};
  private int sent;

  Vxi11Link(ScpiDevice device) {
    this.device = device;
    session = device.open(this);
  }

  @Override
  public void send(byte[] bytes) {
    reply = bytes;
    sent = 0;
  }

  @Override
  public void messageBegins() {
    if (hasReply()) {
      send(new byte[0]);
      device.status().raise(ScpiError.INTERRUPTED);
    }
  }

  void write(byte[] data, boolean end) {
    session.receive(data);
    if (end) {
      session.receive(new byte[] {'\n'});
    }
  }

  boolean hasReply() {
    return sent < reply.length;
  }

  /** Takes up to {@code size} bytes, stopping after the terminator unless that is -1. */
  Piece read(long size, int terminator) {
    int start = sent;
    int reason = 0;
    while (reason == 0 && sent < reply.length && sent - start < size) {
      reason = (reply[sent++] & 0xff) == terminator ? TERMINATOR_READ : 0;
    }
    reason |= (hasReply() ? 0 : END_OF_REPLY) | (sent - start == size ? COUNT_REACHED : 0);
    return new Piece(Buffer.buffer(Arrays.copyOfRange(reply, start, sent)), reason);
  }

  void readTimedOut() {
    if (!session.busy()) {
      device.status().raise(ScpiError.UNTERMINATED);
    }
  }

  /** Device clear: drops unfinished commands and the unread reply. */
  void clear() {
    session.close();
    device.clear();
    session = device.open(this);
    send(new byte[0]);
  }

  void close() {
    session.close();
  }
}
