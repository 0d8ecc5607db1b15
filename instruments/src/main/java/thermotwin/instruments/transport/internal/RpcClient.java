package thermotwin.instruments.transport.internal;

import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import thermotwin.instruments.transport.internal.LinkException.Kind;

/** ONC RPC calls over TCP (RFC 5531), with no authentication. */
final class RpcClient {
  private static final int LAST_FRAGMENT = 0x8000_0000;
  private static final int MAX_RECORD_BYTES = 1 << 20;

  private final Wire wire;
  private final int program;
  private final int version;
  private Buffer received = Buffer.buffer();
  private int xid;

  RpcClient(Wire wire, int program, int version) {
    this.wire = wire;
    this.program = program;
    this.version = version;
  }

  /** The fields of a reply, in XDR (RFC 4506). */
  static final class Reply {
    private final Buffer bytes;
    private int at;

    private Reply(Buffer bytes) {
      this.bytes = bytes;
    }

    int integer() {
      return bytes.getInt(advance(4));
    }

    byte[] opaque() {
      int length = integer();
      int from = advance(length);
      advance(-length & 3);
      return bytes.getBytes(from, from + length);
    }

    private int advance(int count) {
      if (count < 0 || count > bytes.length() - at) {
        throw new LinkException(Kind.GARBLED, "an RPC reply was cut short");
      }
      at += count;
      return at - count;
    }
  }

  static Buffer integers(int... values) {
    Buffer buffer = Buffer.buffer();
    for (int value : values) {
      buffer.appendInt(value);
    }
    return buffer;
  }

  static Buffer opaque(byte[] bytes) {
    return integers(bytes.length).appendBytes(bytes).appendBytes(new byte[-bytes.length & 3]);
  }

  Reply call(int procedure, Buffer arguments, Duration timeout) {
    Buffer call =
        integers(++xid, 0, 2, program, version, procedure, 0, 0, 0, 0).appendBuffer(arguments);
    wire.write(integers(LAST_FRAGMENT | call.length()).appendBuffer(call).getBytes());
    long deadline = System.nanoTime() + timeout.toNanos();
    Reply reply;
    do {
      reply = new Reply(record(deadline));
    } while (reply.integer() != xid); // The answer to an earlier call, come late.
    if (reply.integer() != 1 || reply.integer() != 0) {
      throw new LinkException(Kind.GARBLED, "an RPC call was denied");
    }
    reply.integer(); // The verifier: its flavour, then its body.
    reply.opaque();
    int status = reply.integer();
    if (status != 0) {
      throw new LinkException(Kind.GARBLED, "an RPC call was not accepted (status " + status + ")");
    }
    return reply;
  }

  private Buffer record(long deadline) {
    Buffer record = Buffer.buffer();
    int mark;
    do {
      mark = take(4, deadline).getInt(0);
      int length = mark & ~LAST_FRAGMENT;
      if (length > MAX_RECORD_BYTES - record.length()) {
        throw new LinkException(Kind.GARBLED, "the reply is not RPC (is this a raw socket port?)");
      }
      record.appendBuffer(take(length, deadline));
    } while ((mark & LAST_FRAGMENT) == 0);
    return record;
  }

  private Buffer take(int count, long deadline) {
    while (received.length() < count) {
      long leftNs = deadline - System.nanoTime();
      byte[] bytes = leftNs > 0 ? wire.read(Duration.ofNanos(leftNs)) : new byte[0];
      if (bytes.length == 0) {
        throw new LinkException(Kind.SILENT, "no reply to an RPC call");
      }
      received.appendBytes(bytes);
    }
    Buffer taken = received.getBuffer(0, count);
    received = received.getBuffer(count, received.length());
    return taken;
  }
}
