package thermotwin.instruments.rack;

import com.fazecast.jSerialComm.SerialPort;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.instruments.internal.device.Session;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.SerialLine;
import thermotwin.instruments.transport.internal.SerialPorts;

/**
 * Serves one session on a serial port. jSerialComm blocks, so one thread of this class reads and
 * another writes; the session itself runs on the rack's thread.
 */
final class SerialServer implements Server, ClientLink {
  private static final int MAX_QUEUED_OUTPUT_BYTES = 1 << 20;

  private final EventLoop loop;
  private final SerialPort port;
  private final Function<ClientLink, Session> sessions;
  private final ExecutorService writer;
  private final AtomicLong queuedBytes = new AtomicLong();
  private volatile boolean closed;
  private @Nullable Session session;

  private SerialServer(EventLoop loop, SerialPort port, Function<ClientLink, Session> sessions) {
    this.loop = loop;
    this.port = port;
    this.sessions = sessions;
    writer = Executors.newSingleThreadExecutor(task -> EventLoop.daemon(task, "serial-writer"));
  }

  static SerialServer open(
      EventLoop loop, SerialLine line, Function<ClientLink, Session> sessions) {
    SerialPort port;
    try {
      port = SerialPorts.open(line, Duration.ZERO);
    } catch (LinkException e) {
      throw InputError.from(e).in(line.device()).exception(e);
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
