package thermotwin.ui.desktop;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/**
 * A cable to a loopback port, which a test can pull out and plug in again. It hides the mark by
 * which an emulator's identity says that it is simulated.
 */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final List<Socket> open = new CopyOnWriteArrayList<>();
  private volatile boolean plugged = true;

  Relay(int port) throws IOException {
    daemon(
        () -> {
          while (!server.isClosed()) {
            Socket near = server.accept();
            open.add(near);
            if (plugged) {
              Socket far = new Socket(InetAddress.getLoopbackAddress(), port);
              open.add(far);
              near.setTcpNoDelay(true);
              far.setTcpNoDelay(true);
              daemon(() -> carry(near, far));
              daemon(() -> carry(far, near));
            } else {
              near.close();
            }
          }
          return true;
        });
  }

  String address() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  void pull() throws IOException {
    plugged = false;
    for (Socket socket : open) {
      socket.close();
    }
  }

  void plug() {
    plugged = true;
  }

  @Override
  public void close() throws IOException {
    server.close();
    pull();
  }

  private static boolean carry(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      byte[] chunk = new byte[8192];
      for (int size; (size = from.getInputStream().read(chunk)) > 0; ) {
        to.getOutputStream()
            .write(
                new String(chunk, 0, size, StandardCharsets.ISO_8859_1)
                    .replace("-SIM", "-REL")
                    .getBytes(StandardCharsets.ISO_8859_1));
      }
      return true;
    }
  }

  /** Each ends with its socket. */
  private static void daemon(Callable<Object> work) {
    Thread thread = new Thread(new FutureTask<>(work), "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
