package thermotwin.instruments.rack;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The port mapper of an instrument (RFC 1833, version 2), which knows of VXI-11 alone. */
final class PortMapper implements Server {
  private static final int GET_PORT = 3;
  private static final int TCP = 6;

  /** The mapper's procedures. */
  record Table(int corePort) implements RpcCall.Program {
    @Override
    public int number() {
      return 100_000;
    }

    @Override
    public int version() {
      return 2;
    }

    @Override
    public Supplier<@Nullable Buffer> start(int procedure, RpcCall call) {
      if (procedure != GET_PORT) {
        return call::noSuchProcedure;
      }
      boolean core =
          call.nextInt() == Vxi11Core.PROGRAM && call.nextInt() == 1 && call.nextInt() == TCP;
      return () -> call.reply(core ? corePort : 0);
    }
  }

  private final SocketServer tcp;
  private final DatagramSocket udp;

  private PortMapper(SocketServer tcp, DatagramSocket udp) {
    this.tcp = tcp;
    this.udp = udp;
  }

  static PortMapper listen(EventLoop loop, String host, int port, int corePort) {
    Table table = new Table(corePort);
    SocketServer tcp =
        SocketServer.listen(loop, host, port, link -> new RpcSession(link, table, () -> {}));
    return loop.await(
        () -> {
          DatagramSocket udp = loop.vertx().createDatagramSocket();
          udp.handler(
              packet ->
                  RpcCall.dispatch(packet.data().getBytes(), table)
                      .map(Supplier::get)
                      .ifPresent(
                          reply ->
                              udp.send(reply, packet.sender().port(), packet.sender().host())));
          // Clients that connect by TCP are still served if the UDP port is taken.
          return udp.listen(tcp.port(), host).otherwiseEmpty().map(new PortMapper(tcp, udp));
        });
  }

  int port() {
    return tcp.port();
  }

  @Override
  public void disconnectAll() {
    tcp.disconnectAll();
  }

  @Override
  public Future<Void> close() {
    return udp.close().eventually(tcp::close);
  }
}
