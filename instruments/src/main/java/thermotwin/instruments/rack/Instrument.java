package thermotwin.instruments.rack;

import io.vertx.core.Future;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.device.Device;
import thermotwin.instruments.device.Session;
import thermotwin.instruments.emulator.internal.BenchClock;

/** An emulated instrument in a {@link Rack}, and the links on which it is served. */
public final class Instrument {
  private final String model;
  private final Device device;
  private final BenchClock clock;
  private final EventLoop loop;
  private final List<SocketServer> servers = new CopyOnWriteArrayList<>();
  private volatile @Nullable String address;

  Instrument(String model, Device device, BenchClock clock, EventLoop loop) {
    this.model = model;
    this.device = device;
    this.clock = clock;
    this.loop = loop;
  }

  /** The model's id, such as {@code keysight-34972a}. */
  public String model() {
    return model;
  }

  /**
   * Serves the instrument on a raw TCP socket; blocks.
   *
   * @param port 0 for any free one
   * @return the port in use
   * @throws InputException if the address cannot be bound
   */
  public int listen(String host, int port) {
    SocketServer server = SocketServer.listen(loop, host, port, this::open);
    servers.add(server);
    address = "TCPIP0::" + host + "::" + server.port() + "::SOCKET";
    return server.port();
  }

  /** The VISA resource string of the socket opened by {@link #listen}. */
  public String address() {
    String listening = address;
    if (listening == null) {
      throw new IllegalStateException("the " + model + " is not listening on a socket");
    }
    return listening;
  }

  void tick() {
    device.tick();
  }

  Future<?> close() {
    return Future.join(servers.stream().map(SocketServer::close).toList());
  }

  private Session open(Link link) {
    return new ClockedSession(device.open(link), clock);
  }
}
