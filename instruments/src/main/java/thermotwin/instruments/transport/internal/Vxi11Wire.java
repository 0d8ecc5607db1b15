package thermotwin.instruments.transport.internal;

import static thermotwin.instruments.transport.internal.RpcClient.integers;
import static thermotwin.instruments.transport.internal.RpcClient.opaque;

import io.vertx.core.buffer.Buffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntFunction;
import thermotwin.instruments.transport.internal.LinkException.Kind;

/** A link on the VXI-11 core channel. */
public final class Vxi11Wire implements Wire {
  private static final int PORT_MAPPER = 100_000;
  private static final int GET_PORT = 3;
  private static final int TCP = 6;
  private static final int CORE = 0x0607AF;
  private static final int CREATE_LINK = 10;
  private static final int DEVICE_WRITE = 11;
  private static final int DEVICE_READ = 12;
  private static final int DEVICE_CLEAR = 15;
  private static final int DESTROY_LINK = 23;
  private static final int FLAG_END = 8;
  private static final int REASON_END = 4;
  private static final int IO_TIMEOUT = 15;
  private static final int READ_BYTES = 65_536;

  private final Wire socket;
  private final RpcClient core;
  private final Duration timeout;
  private final int link;
  private final int maxWriteBytes;
  private boolean inCall;

  private Vxi11Wire(Wire socket, String device, Duration timeout) {
    this.socket = socket;
    this.timeout = timeout;
    core = new RpcClient(socket, CORE, 1);
    Buffer name = opaque(device.getBytes(StandardCharsets.US_ASCII));
    RpcClient.Reply reply = core.call(CREATE_LINK, integers(0, 0, 0).appendBuffer(name), timeout);
    int error = reply.integer();
    if (error != 0) {
      throw new LinkException(
          Kind.UNREACHABLE, "VXI-11 refuses a link to '" + device + "' (error " + error + ")");
    }
    link = reply.integer();
    reply.integer(); // The abort channel's port.
    int offered = reply.integer();
    maxWriteBytes = offered > 0 ? offered : 1024; // The least that the standard allows.
  }

  public static Vxi11Wire open(Address.Vxi11 address, Duration timeout, IntFunction<Wire> sockets) {
    Wire socket =
        sockets.apply(
            address.corePort() != 0 ? address.corePort() : corePort(address, timeout, sockets));
    try {
      return new Vxi11Wire(socket, address.device(), timeout);
    } catch (LinkException e) {
      socket.close();
      throw e;
    }
  }

  private static int corePort(Address.Vxi11 address, Duration timeout, IntFunction<Wire> sockets) {
    int port;
    try (Wire mapper = sockets.apply(address.mapperPort())) {
      var client = new RpcClient(mapper, PORT_MAPPER, 2);
      port = client.call(GET_PORT, integers(CORE, 1, TCP, 0), timeout).integer();
    } catch (LinkException e) {
      throw new LinkException(
          Kind.UNREACHABLE,
          "VXI-11 port mapper: " + e.getMessage() + "; a unit without VXI-11 needs host:port",
          e);
    }
    if (port < 1 || port > 65_535) {
      throw new LinkException(Kind.UNREACHABLE, "this host offers no VXI-11; use host:port");
    }
    return port;
  }

  @Override
  public void write(byte[] bytes) {
    for (int sent = 0; sent < bytes.length; ) {
      int count = Math.min(maxWriteBytes, bytes.length - sent);
      int flags = sent + count == bytes.length ? FLAG_END : 0;
      Buffer arguments =
          integers(link, (int) timeout.toMillis(), 0, flags)
              .appendBuffer(opaque(Arrays.copyOfRange(bytes, sent, sent + count)));
      RpcClient.Reply reply = call(DEVICE_WRITE, arguments, timeout);
      check(reply.integer());
      int taken = reply.integer();
      if (taken < 1 || taken > count) {
        throw new LinkException(Kind.GARBLED, "VXI-11 took " + taken + " of " + count + " bytes");
      }
      sent += taken;
    }
  }

  @Override
  public byte[] read(Duration wait) {
    int waitMs = (int) Math.max(1, wait.toMillis());
    RpcClient.Reply reply = call(DEVICE_READ, integers(link, READ_BYTES, waitMs, 0, 0, 0), wait);
    int error = reply.integer();
    if (error == IO_TIMEOUT) {
      return new byte[0];
    }
    check(error);
    boolean end = (reply.integer() & REASON_END) != 0;
    byte[] bytes = reply.opaque();
    // END alone may close a message; readers of a stream look for a terminator.
    return end && (bytes.length == 0 || bytes[bytes.length - 1] != '\n')
        ? Buffer.buffer(bytes).appendByte((byte) '\n').getBytes()
        : bytes;
  }

  @Override
  public byte[] unread() {
    return new byte[0];
  }

  @Override
  public void clear() {
    check(call(DEVICE_CLEAR, integers(link, 0, 0, (int) timeout.toMillis()), timeout).integer());
  }

  @Override
  public void close() {
    try (socket) {
      if (!inCall) {
        call(DESTROY_LINK, integers(link), timeout);
      }
    } catch (LinkException e) {
      inCall = true; // Closing the socket destroys the link as well.
    }
  }

  /** The device has {@code wait} to answer, and the network as long again. */
  private RpcClient.Reply call(int procedure, Buffer arguments, Duration wait) {
    inCall = true;
    RpcClient.Reply reply = core.call(procedure, arguments, wait.plus(timeout));
    inCall = false;
    return reply;
  }

  private static void check(int error) {
    if (error != 0) {
      throw new LinkException(Kind.CLOSED, "VXI-11 error " + error);
    }
  }
}
