package thermotwin.instruments.rack;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.internal.net.NetSocketInternal;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.instruments.internal.device.Session;

/** A TCP server that gives each client a session, up to a limit of clients and of unread output. */
final class SocketServer implements Server {
  static final int MAX_CLIENTS = 32;
  private static final int MAX_QUEUED_OUTPUT_BYTES = 1 << 20;

  /** How long a client that has closed its sending half may wait for its last reply. */
  private static final long LINGER_MS = 5000;

  private static final long LINGER_CHECK_MS = 20;

  private final Vertx vertx;
  private final Function<ClientLink, Session> sessions;
  private final Set<Connection> connections = new LinkedHashSet<>();
  private final NetServer server;
  private int maxClients = MAX_CLIENTS;

  private SocketServer(Vertx vertx, Function<ClientLink, Session> sessions) {
    this.vertx = vertx;
    this.sessions = sessions;
    server = vertx.createNetServer().connectHandler(this::accept);
  }

  static SocketServer listen(
      EventLoop loop, String host, int port, Function<ClientLink, Session> sessions) {
    if (port < 0 || port > 65_535) {
      throw InputError.of("out-of-range", "a port must be from 0 to 65535, not {port}", port)
          .exception();
    }
    try {
      // Vert.x would let two servers of one process share a port and split its clients.
      InetAddress address = InetAddress.getByName(host);
      if (port != 0) {
        new ServerSocket(port, 1, address).close();
      }
      return loop.await(
          () -> {
            SocketServer created = new SocketServer(loop.vertx(), sessions);
            return created.server.listen(port, address.getHostAddress()).map(created);
          });
    } catch (IOException | CompletionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw InputError.of(
              "cannot-listen",
              "cannot listen on {host}:{port}: {reason}",
              host,
              port,
              String.valueOf(cause.getMessage()))
          .exception();
    }
  }

  /** A server at which any connection drops the clients of another. */
  static SocketServer terminating(EventLoop loop, String host, int port, SocketServer guarded) {
    return listen(
        loop,
        host,
        port,
        link -> {
          guarded.disconnectAll();
          return new Session() {
            @Override
            public void receive(byte[] bytes) {}

            @Override
            public void close() {}
          };
        });
  }

  void takeOneClient() {
    maxClients = 1;
  }

  int port() {
    return server.actualPort();
  }

  @Override
  public void disconnectAll() {
    List.copyOf(connections).forEach(Connection::disconnect);
  }

  @Override
  public Future<Void> close() {
    disconnectAll();
    return server.close();
  }

  private void accept(NetSocket socket) {
    if (connections.size() >= maxClients) {
      connections.stream().filter(c -> c.inputEnded).findFirst().ifPresent(Connection::disconnect);
    }
    if (connections.size() >= maxClients) {
      socket.close();
      return;
    }
    Connection connection = new Connection((NetSocketInternal) socket);
    connections.add(connection);
    connection.serve();
  }

  private final class Connection implements ClientLink {
    private final NetSocketInternal socket;
    private @Nullable Session session;
    private boolean inputEnded;
    private int queuedReplies;

    Connection(NetSocketInternal socket) {
      this.socket = socket;
    }

    void serve() {
      Session opened = sessions.apply(this);
      session = opened;
      socket.setWriteQueueMaxSize(MAX_QUEUED_OUTPUT_BYTES);
      socket.handler(
          bytes -> {
            opened.receive(bytes.getBytes());
            if (congested()) {
              socket.pause();
            }
          });
      socket.drainHandler(
          ignored -> {
            opened.receive(new byte[0]);
            if (!congested()) {
              socket.resume();
            }
          });
      socket.exceptionHandler(failure -> disconnect());
      socket.closeHandler(ignored -> forget());
      // `echo MEAS:TEMP? ... | socat` closes its half at once, and still wants the answer.
      socket
          .channelHandlerContext()
          .channel()
          .config()
          .setOption(ChannelOption.ALLOW_HALF_CLOSURE, true);
      socket.eventHandler(
          event -> {
            if (event instanceof ChannelInputShutdownEvent) {
              inputEnded = true;
              closeWhenIdle(LINGER_MS);
            }
          });
    }

    @Override
    public void send(byte[] reply) {
      ChannelHandlerContext channel = socket.channelHandlerContext();
      if (queuedReplies == 0 && channel.channel().bytesBeforeUnwritable() > reply.length) {
        // The usual short reply goes straight out, which saves a copy, a future and a queue.
        ByteBuf bytes = channel.alloc().ioBuffer(reply.length).writeBytes(reply);
        var unused = channel.writeAndFlush(bytes, channel.voidPromise());
      } else {
        queuedReplies++;
        socket.write(Buffer.buffer(reply)).onComplete(written -> queuedReplies--);
      }
    }

    @Override
    public boolean congested() {
      return queuedReplies > 0 && socket.writeQueueFull();
    }

    @Override
    public void disconnect() {
      forget();
      if (congested()) {
        // An orderly close would wait for ever for the client to read.
        var unused = socket.channelHandlerContext().close();
      } else {
        socket.close();
      }
    }

    private void closeWhenIdle(long leftMs) {
      if (session != null && (session.busy() || congested()) && leftMs > 0) {
        vertx.setTimer(LINGER_CHECK_MS, id -> closeWhenIdle(leftMs - LINGER_CHECK_MS));
      } else {
        disconnect();
      }
    }

    private void forget() {
      connections.remove(this);
      if (session != null) {
        session.close();
        session = null;
      }
    }
  }
}
