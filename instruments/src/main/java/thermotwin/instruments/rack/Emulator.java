package thermotwin.instruments.rack;

import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.emulator.Quirk;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.device.Session;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.SerialLine;

/**
 * An emulated instrument in a {@link Rack}, and the links on which it is served. Methods that block
 * may not be called from an event loop.
 */
public final class Emulator {
  /** Where VXI-11 clients look for the port mapper. */
  public static final int PORT_MAPPER = 111;

  record Model(String id, int defaultPort, boolean vxi11) {}

  private final Model model;
  private final Device device;
  private final BenchClock clock;
  private final EventLoop loop;
  private final FaultSource faults = new FaultSource();
  private final List<Server> servers = new CopyOnWriteArrayList<>();
  private volatile @Nullable SocketServer socket;
  private volatile @Nullable Vxi11Core vxi11;
  private volatile @Nullable String address;

  Emulator(Model model, Device device, BenchClock clock, EventLoop loop) {
    this.model = model;
    this.device = device;
    this.clock = clock;
    this.loop = loop;
  }

  /** The model's id, such as {@code keysight-34972a}. */
  public String model() {
    return model.id();
  }

  /** The TCP port on which the real unit listens. */
  public int defaultPort() {
    return model.defaultPort();
  }

  /** Whether the real unit serves VXI-11, so that scripts expect {@code TCPIP::host::INSTR}. */
  public boolean hasVxi11() {
    return model.vxi11();
  }

  /**
   * Serves the instrument on a raw TCP socket; blocks.
   *
   * @param port 0 for any free one
   * @return the port in use
   * @throws InputException if the address cannot be bound
   */
  public int listen(String host, int port) {
    SocketServer server = SocketServer.listen(loop, host, port, link -> open(link, device::open));
    servers.add(server);
    socket = server;
    address = "TCPIP0::" + Address.bracketed(host) + "::" + server.port() + "::SOCKET";
    return server.port();
  }

  /** The VISA resource string of the socket opened by {@link #listen}. */
  public String address() {
    String listening = address;
    if (listening == null) {
      throw new IllegalStateException("the " + model.id() + " is not listening on a socket");
    }
    return listening;
  }

  /**
   * Serves the VXI-11 core channel, as device {@code inst0}; blocks. Most clients find it only
   * through {@link #listenPortMapper}.
   *
   * @param port 0 for any free one
   * @return the port in use
   * @throws InputException if the instrument does not speak SCPI, or the address cannot be bound
   */
  public int listenVxi11(String host, int port) {
    if (!(device instanceof ScpiDevice scpi)) {
      throw InputError.of(
              "unsupported", "the {model} does not speak SCPI, so it has no VXI-11", model.id())
          .exception();
    }
    Vxi11Core core =
        Objects.requireNonNullElseGet(vxi11, () -> new Vxi11Core(scpi, System::nanoTime));
    vxi11 = core;
    SocketServer server = SocketServer.listen(loop, host, port, link -> open(link, core::open));
    servers.add(server);
    return server.port();
  }

  /**
   * Tells VXI-11 clients, over TCP and UDP, where the core channel is; blocks.
   *
   * @param port {@link #PORT_MAPPER}, or 0 for any free one
   * @return the port in use
   * @throws InputException if the address cannot be bound
   */
  public int listenPortMapper(String host, int port, int corePort) {
    PortMapper mapper = PortMapper.listen(loop, host, port, corePort);
    servers.add(mapper);
    return mapper.port();
  }

  /**
   * Serves the instrument on a serial port; blocks.
   *
   * @param serialPort such as {@code /dev/ttyUSB0} or {@code COM3}
   * @param settings such as {@code 9600}, {@code 19200,8E1} or {@code 57600,8N1,xon-xoff}
   * @return the port's VISA resource string
   * @throws InputException if the settings are written otherwise, or the port cannot be opened
   */
  public String attach(String serialPort, String settings) {
    SerialLine line = SerialLine.of(serialPort, settings);
    servers.add(SerialServer.open(loop, line, link -> open(link, device::open)));
    return line.resource();
  }

  /**
   * Has the socket of {@link #listen} take one client at a time, as a Keithley's does, and serves
   * the port at which any connection drops that client; blocks.
   *
   * @param port 5030 on a real unit, or 0 for any free one
   * @return the port in use
   * @throws InputException if the address cannot be bound
   */
  public int listenDeadSocket(String host, int port) {
    SocketServer guarded = socket;
    if (guarded == null) {
      throw new IllegalStateException("the " + model + " is not listening on a socket");
    }
    loop.run(guarded::takeOneClient);
    SocketServer server = SocketServer.terminating(loop, host, port, guarded);
    servers.add(server);
    return server.port();
  }

  /** From now on, the instrument behaves in this way if it is the kind that can. */
  public void adopt(Quirk quirk) {
    loop.run(() -> device.adopt(quirk));
  }

  /** From now on, replies on every link suffer these faults. */
  public void inject(LinkFaults linkFaults) {
    loop.run(() -> faults.set(linkFaults));
  }

  /** How many faults of each kind there have been. */
  public Map<LinkFaults.Kind, Integer> faultCounts() {
    return faults.counts();
  }

  /** Drops every connection, as pulling the cable for a moment would. */
  public void disconnect() {
    loop.run(() -> servers.forEach(Server::disconnectAll));
  }

  /** Cuts the power for a moment. */
  public void reboot() {
    loop.run(
        () -> {
          disconnect();
          clock.catchUp();
          device.reboot();
        });
  }

  /** A logger goes on answering, but keeps no more readings until its scan is started again. */
  public void stall() {
    loop.run(device::stall);
  }

  void tick() {
    device.tick();
    Vxi11Core core = vxi11;
    if (core != null) {
      core.tick();
    }
  }

  Future<?> close() {
    return Future.join(servers.stream().map(Server::close).toList());
  }

  private Session open(ClientLink link, Function<ClientLink, Session> protocol) {
    FaultyLink faulty = new FaultyLink(link, faults, loop.vertx(), device, this::reboot);
    Session session = protocol.apply(faulty);
    return new Session() {
      @Override
      public void receive(byte[] bytes) {
        clock.catchUp();
        session.receive(bytes);
      }

      @Override
      public boolean busy() {
        return session.busy() || faulty.holding();
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
