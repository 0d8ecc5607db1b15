package thermotwin.instruments.internal.scpi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;

/** Runs one client's commands in order. While one waits, the rest queue behind it. */
final class ScpiSession implements Session {
  private static final int MAX_QUEUED_BYTES = 262_144;
  private static final int MAX_REPLY_BYTES = 32 << 20;
  private static final char CONTROL_C = 3;
  private static final char CONTROL_X = 24;

  private final ScpiDevice device;
  private final Port port;
  private final String terminator;
  private final LineAssembler assembler;
  private final Deque<String> lines = new ArrayDeque<>();
  private int queuedBytes;
  private @Nullable MessageParser message;
  private @Nullable Pending pending;
  private @Nullable StringBuilder reply;
  private boolean running;
  private boolean closed;

  ScpiSession(ScpiDevice device, Port port, String terminator) {
    this.device = device;
    this.port = port;
    this.terminator = terminator;
    assembler = new LineAssembler(this::queue, this::overrun);
  }

  @Override
  public void receive(byte[] bytes) {
    boolean serial = port.serial();
    for (int i = 0; i < bytes.length && !closed; i++) {
      char c = (char) (bytes[i] & 0xff);
      if (serial && (c == CONTROL_C || c == CONTROL_X)) {
        clear();
        device.clear();
      } else {
        assembler.add(c);
      }
    }
    run();
  }

  @Override
  public boolean busy() {
    return message != null || !lines.isEmpty();
  }

  @Override
  public void close() {
    closed = true;
    if (pending != null) {
      device.abandoned();
    }
    clear();
    device.forget(this);
  }

  /** Device clear: drops unfinished input and output, and leaves the settings alone. */
  void clear() {
    assembler.clear();
    lines.clear();
    queuedBytes = 0;
    message = null;
    pending = null;
    reply = null;
  }

  /** Goes on until the commands run out, one has to wait, or the client stops reading. */
  void run() {
    if (running || device.isHeldUp()) {
      return;
    }
    running = true;
    try {
      while (message != null || beginMessage()) {
        if (!continueMessage(Objects.requireNonNull(message))) {
          return;
        }
        StringBuilder finished = reply;
        message = null;
        reply = null;
        if (finished != null) {
          port.send(finished.append(terminator).toString().getBytes(ISO_8859_1));
        }
      }
    } finally {
      running = false;
    }
  }

  private boolean beginMessage() {
    if (lines.isEmpty()) {
      return false;
    }
    port.messageBegins();
    if (port.congested()) {
      return false;
    }
    String line = lines.remove();
    queuedBytes -= line.length();
    message = new MessageParser(line);
    return true;
  }

  private boolean continueMessage(MessageParser parser) {
    while (pending != null || parser.hasNext()) {
      try {
        if (pending == null) {
          MessageParser.Unit unit = parser.next();
          pending = device.commands().start(unit.header(), unit.query(), unit.parameters());
        }
        if (!pending.finished().getAsBoolean()) {
          return false;
        }
        addReply(pending.reply().get());
      } catch (ScpiException e) {
        device.status().raise(e.error());
        if (e.error().isCommandError() || e.error().equals(ScpiError.DEADLOCKED)) {
          parser.skipRest();
        }
      }
      pending = null;
      device.commandFinished();
    }
    return true;
  }

  private void addReply(@Nullable String text) {
    if (text == null) {
      return;
    }
    if (reply == null) {
      reply = new StringBuilder(text.length() + 2).append(text);
    } else if (reply.length() + text.length() > MAX_REPLY_BYTES) {
      reply = null;
      throw ScpiError.DEADLOCKED.exception();
    } else {
      reply.append(';').append(text);
    }
  }

  private void queue(String line) {
    if (queuedBytes + line.length() > MAX_QUEUED_BYTES) {
      overrun();
      return;
    }
    lines.add(line);
    queuedBytes += line.length();
    run();
  }

  private void overrun() {
    device.status().raise(ScpiError.INPUT_OVERRUN);
  }
}
