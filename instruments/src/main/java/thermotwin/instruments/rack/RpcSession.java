package thermotwin.instruments.rack;

import io.vertx.core.buffer.Buffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.device.Session;

/**
 * Answers the calls that come as records on one TCP connection, in order (RFC 5531, section 11).
 */
final class RpcSession implements Session {
  private static final int MAX_INPUT_BYTES = 262_144;
  private static final int LAST_FRAGMENT = 0x8000_0000;

  private final ClientLink link;
  private final RpcCall.Program program;
  private final Runnable onClose;
  private Buffer input = Buffer.buffer();
  private Buffer message = Buffer.buffer();
  private @Nullable Supplier<@Nullable Buffer> pending;
  private boolean closed;

  RpcSession(ClientLink link, RpcCall.Program program, Runnable onClose) {
    this.link = link;
    this.program = program;
    this.onClose = onClose;
  }

  @Override
  public void receive(byte[] bytes) {
    input.appendBytes(bytes);
    run();
    if (input.length() > MAX_INPUT_BYTES) {
      link.disconnect();
    }
  }

  @Override
  public void close() {
    closed = true;
    onClose.run();
  }

  /** Goes on until the calls run out or one has to wait. */
  void run() {
    int at = 0;
    while (!closed && finishPending() && !link.congested() && input.length() - at >= 4) {
      int mark = input.getInt(at);
      int length = mark & ~LAST_FRAGMENT;
      if (length > MAX_INPUT_BYTES - message.length()) {
        link.disconnect();
        return;
      }
      if (input.length() - at - 4 < length) {
        break;
      }
      message.appendBuffer(input, at + 4, length);
      at += 4 + length;
      if (mark < 0) {
        pending = RpcCall.dispatch(message.getBytes(), program).orElse(null);
        message = Buffer.buffer();
      }
    }
    if (at > 0) {
      input = input.getBuffer(at, input.length());
    }
  }

  private boolean finishPending() {
    Buffer reply = pending == null ? null : pending.get();
    if (reply != null) {
      pending = null;
      link.send(
          Buffer.buffer().appendInt(LAST_FRAGMENT | reply.length()).appendBuffer(reply).getBytes());
    }
    return pending == null && !closed;
  }
}
