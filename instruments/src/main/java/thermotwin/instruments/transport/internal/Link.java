package thermotwin.instruments.transport.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.transport.Traffic;
import thermotwin.instruments.transport.Traffic.Direction;
import thermotwin.instruments.transport.internal.LinkException.Kind;

/**
 * Lines and frames to and from one instrument, over a wire that can be opened again after a fault.
 * Everything that passes is shown to a tap. One thread at a time may use it, and calls block.
 */
public final class Link implements AutoCloseable {
  private static final int MAX_LINE_BYTES = 1 << 20;
  private static final int MAX_LINES_A_QUESTION = 1000;
  private static final int MAX_SHOWN_BYTES = 200;
  private static final String CONTROL_C = "\003";
  private static final Duration DROPPING_TAKES = Duration.ofMillis(200);
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final String role;
  private final Address address;
  private final Wire.Opener opener;
  private final Consumer<Traffic> tap;
  private final StringBuilder received = new StringBuilder();
  private @Nullable Wire wire;
  private boolean hurried;
  private boolean sparing;
  private int linesRead;
  private String lastSent = "";

  public Link(String role, Address address, Wire.Opener opener, Consumer<Traffic> tap) {
    this.role = role;
    this.address = address;
    this.opener = opener;
    this.tap = tap;
  }

  public String role() {
    return role;
  }

  public Address address() {
    return address;
  }

  /** Opens the wire, closing any that was open. */
  public void open() {
    close();
    wire = opener.open(address);
  }

  /**
   * Frees a unit that a departed client has left waiting: by Ctrl-C on a serial line, device clear
   * on VXI-11, or a connection to its dead-socket port.
   *
   * @return false if there is no such way, if it failed, or while hurried or sparing
   */
  public boolean clear() {
    if (hurried || sparing) {
      return false;
    }
    try {
      if (address.endpoint() instanceof Address.Socket socket) {
        return dropDeadSocket(socket.host());
      }
      open();
      if (address.endpoint() instanceof SerialLine) {
        write(CONTROL_C, escape(CONTROL_C));
      }
      wire().clear();
      return true;
    } catch (LinkException e) {
      return false;
    }
  }

  private boolean dropDeadSocket(String host) {
    if (address.deadSocketPort() == 0) {
      return false;
    }
    close();
    try (Wire terminator =
        opener.open(Address.parse(Address.bracketed(host) + ":" + address.deadSocketPort()))) {
      terminator.read(DROPPING_TAKES);
    } catch (LinkException e) {
      return e.kind() == Kind.CLOSED; // The unit may hang up at once.
    }
    return true;
  }

  /** From now on nothing is cleared, since another program may be using the unit. */
  public void spare() {
    sparing = true;
  }

  public boolean isOpen() {
    return wire != null;
  }

  /** Sends a line, ended as the address says or else by {@code terminator}. */
  public void sendLine(String line, String terminator) {
    write(line + Objects.requireNonNullElse(address.terminator(), terminator), escape(line));
  }

  public void sendFrame(byte[] frame) {
    write(new String(frame, ISO_8859_1), HEX.formatHex(frame));
  }

  private void write(String bytes, String shown) {
    // Whatever has come before a question is asked cannot be its answer.
    received.append(new String(wire().unread(), ISO_8859_1));
    discard();
    lastSent = shown;
    linesRead = 0;
    tap.accept(new Traffic(role, Direction.SENT, shown));
    wire().write(bytes.getBytes(ISO_8859_1));
  }

  /** The moment, on {@link System#nanoTime}, by which {@code timeouts} replies are overdue. */
  public long deadline(int timeouts) {
    return System.nanoTime() + (hurried ? briskTimeout() : address.timeout()).toNanos() * timeouts;
  }

  /** A fifth of the time-out, but no less than a second of it: enough for a unit to name itself. */
  private Duration briskTimeout() {
    long millis = address.timeout().toMillis();
    return Duration.ofMillis(Math.max(Math.min(1000, millis), millis / 5));
  }

  /**
   * While hurried, a reply has only the brisk time-out: for trying protocols that may not be
   * spoken.
   */
  public void hurry(boolean hurry) {
    hurried = hurry;
  }

  /** The next line that is not blank, ended by CR, LF or both in either order. */
  public String readLine(long deadline) {
    int end = 0;
    while (true) {
      if (end == received.length()) {
        fill(deadline);
      }
      char c = received.charAt(end++);
      if (c == '\n' || c == '\r') {
        if (++linesRead > MAX_LINES_A_QUESTION) {
          throw endless();
        }
        // XON and XOFF reach us when the unit uses flow control and this end does not.
        String line = received.substring(0, end - 1).replace("\021", "").replace("\023", "");
        received.delete(0, end);
        end = 0;
        if (!line.isBlank()) {
          tap.accept(new Traffic(role, Direction.RECEIVED, escape(line)));
          return line;
        }
      }
    }
  }

  /** The next {@code count} bytes, left in place for {@link #readFrame}. */
  public byte[] peek(int count, long deadline) {
    while (received.length() < count) {
      fill(deadline);
    }
    return received.substring(0, count).getBytes(ISO_8859_1);
  }

  public byte[] readFrame(int count, long deadline) {
    byte[] frame = peek(count, deadline);
    received.delete(0, count);
    tap.accept(new Traffic(role, Direction.RECEIVED, HEX.formatHex(frame)));
    return frame;
  }

  /** As {@link #readFrame}, for bytes that answer a line of text. */
  public byte[] readBlock(int count, long deadline) {
    byte[] block = peek(count, deadline);
    tap.accept(new Traffic(role, Direction.RECEIVED, escape(received.substring(0, count))));
    received.delete(0, count);
    return block;
  }

  /** How many CRs and LFs come before the next other byte: the end of an earlier reply. */
  public int leadingTerminators(long deadline) {
    int count = 0;
    while (count < MAX_LINES_A_QUESTION && "\r\n".indexOf(peek(count + 1, deadline)[count]) >= 0) {
      count++;
    }
    return count;
  }

  /** Discards input until the line has been quiet for a while, or a reply would be overdue. */
  public void awaitQuiet(Duration quiet) {
    long deadline = deadline(1);
    byte[] bytes;
    do {
      bytes = wire().read(quiet);
      received.append(new String(bytes, ISO_8859_1));
      discard();
    } while (bytes.length > 0 && deadline - System.nanoTime() > 0);
  }

  /** The fault to throw for a reply that cannot be the answer to what was last sent. */
  public LinkException garbled(String reply) {
    return new LinkException(
        Kind.GARBLED, "the reply to " + lastSent + " makes no sense: '" + shown(reply) + "'");
  }

  private void fill(long deadline) {
    if (received.length() > MAX_LINE_BYTES) {
      throw endless();
    }
    long leftNs = deadline - System.nanoTime();
    // A last look: this process may have been held up while the reply came in good time.
    byte[] bytes = leftNs > 0 ? wire().read(Duration.ofNanos(leftNs)) : lastLook(leftNs);
    if (bytes.length == 0) {
      throw received.isEmpty()
          ? new LinkException(Kind.SILENT, "no reply to " + lastSent)
          : new LinkException(
              Kind.GARBLED,
              "the reply to " + lastSent + " stopped short: '" + shown(received.toString()) + "'");
    }
    received.append(new String(bytes, ISO_8859_1));
  }

  private LinkException endless() {
    return new LinkException(Kind.GARBLED, "the reply to " + lastSent + " does not end");
  }

  private byte[] lastLook(long leftNs) {
    return -leftNs < address.timeout().toNanos() ? wire().unread() : new byte[0];
  }

  private void discard() {
    if (!received.isEmpty()) {
      String stray = received.toString();
      received.setLength(0);
      if (!stray.isBlank()) {
        tap.accept(new Traffic(role, Direction.DISCARDED, shown(stray)));
      }
    }
  }

  /** Makes bytes (held as Latin-1 text) safe for a terminal and a one-line record. */
  public static String escape(String raw) {
    StringBuilder text = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c >= ' ' && c <= '~' && c != '\\') {
        text.append(c);
      } else {
        text.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      }
    }
    return text.toString();
  }

  private static String shown(String raw) {
    return raw.length() <= MAX_SHOWN_BYTES
        ? escape(raw)
        : escape(raw.substring(0, MAX_SHOWN_BYTES)) + "...";
  }

  private Wire wire() {
    if (wire == null) {
      throw new LinkException(Kind.CLOSED, "the link is not open");
    }
    return wire;
  }

  @Override
  public void close() {
    Wire closing = wire;
    wire = null;
    if (closing != null) {
      closing.close();
    }
    discard();
  }

  @Override
  public String toString() {
    return "the " + role + " at " + address;
  }
}
