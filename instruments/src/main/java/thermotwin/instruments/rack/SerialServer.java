package thermotwin.instruments.rack;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import io.vertx.core.Future;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.internal.device.Session;

/**
 * Serves one session on a serial port. jSerialComm blocks, so one thread of this class reads and
 * another writes; the session itself runs on the rack's thread.
 */
final class SerialServer implements Server, Link {
  private static final int READ_TIMEOUT_MS = 200;
  private static final int MAX_QUEUED_OUTPUT_BYTES = 1 << 20;

  private final EventLoop loop;
  private final SerialPort port;
  private final Function<Link, Session> sessions;
  private final ExecutorService writer;
  private final AtomicLong queuedBytes = new AtomicLong();
  private volatile boolean closed;
  private @Nullable Session session;

  private SerialServer(EventLoop loop, SerialPort port, Function<Link, Session> sessions) {
    this.loop = loop;
    this.port = port;
    this.sessions = sessions;
    writer = Executors.newSingleThreadExecutor(task -> EventLoop.daemon(task, "serial-writer"));
  }

  static SerialServer open(EventLoop loop, SerialLine line, Function<Link, Session> sessions) {
    SerialPort port;
    try {
      port = SerialPort.getCommPort(line.device());
    } catch (SerialPortInvalidPortException e) {
      throw new InputException("there is no serial port " + line.device(), e);
    }
    port.setComPortParameters(
        line.baud(),
        line.dataBits(),
        line.stopBits() == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS,
        switch (line.parity()) {
          case 'E' -> SerialPort.EVEN_PARITY;
          case 'O' -> SerialPort.ODD_PARITY;
          default -> SerialPort.NO_PARITY;
        });
    port.setFlowControl(
        switch (line.flow()) {
          case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
          case XON_XOFF ->
              SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED
                  | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
          case RTS_CTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
        });
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
    if (!port.openPort()) {
      throw new InputException(
          "cannot open serial port "
              + line.device()
              + " (system error "
              + port.getLastErrorCode()
              + "): check that it is a serial port, that no other program has it, and that you may use it");
    }
    SerialServer server = new SerialServer(loop, port, sessions);
    loop.run(server::session);
    EventLoop.daemon(server::read, "serial-reader").start();
    return server;
  }

  @Override
  public void send(byte[] reply) {
    // A line that nobody reads loses what is sent, once the buffers are full.
    if (!closed && queuedBytes.get() < 2 * MAX_QUEUED_OUTPUT_BYTES) {
      queuedBytes.addAndGet(reply.length);
      writer.execute(() -> write(reply));
    }
  }

  @Override
  public boolean serial() {
    return true;
  }

  @Override
  public boolean congested() {
    return queuedBytes.get() > MAX_QUEUED_OUTPUT_BYTES;
  }

  /** A serial line has no connection to drop; what was under way is lost. */
  @Override
  public void disconnect() {
    if (session != null) {
      session.close();
      session = null;
    }
  }

  @Override
  public void disconnectAll() {
    disconnect();
  }

  @Override
  public Future<Void> close() {
    closed = true;
    disconnect();
    writer.shutdownNow();
    return loop.vertx().executeBlocking(port::closePort).mapEmpty();
  }

  private Session session() {
    if (session == null) {
      session = sessions.apply(this);
    }
    return session;
  }

  private void read() {
    byte[] buffer = new byte[4096];
    Semaphore taken = new Semaphore(1);
    for (int count = 0; count >= 0 && !closed; count = port.readBytes(buffer, buffer.length)) {
      if (count > 0) {
        byte[] bytes = Arrays.copyOf(buffer, count);
        taken.acquireUninterruptibly();
        loop.execute(
            () -> {
              taken.release();
              if (!closed) {
                session().receive(bytes);
              }
            });
      }
    }
  }

  private void write(byte[] bytes) {
    for (int sent = 0; sent < bytes.length && !closed; ) {
      int count = port.writeBytes(bytes, bytes.length - sent, sent);
      if (count < 0) {
        break;
      }
      if (count == 0) {
        LockSupport.parkNanos(5_000_000);
      }
      sent += count;
    }
    queuedBytes.addAndGet(-bytes.length);
  }
}
