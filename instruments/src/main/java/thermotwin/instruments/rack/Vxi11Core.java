package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.buffer.Buffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.device.Session;
import thermotwin.instruments.internal.scpi.ScpiDevice;

/** The core channel of VXI-11 (revision 1.0, section B.6). It has no abort or interrupt channel. */
final class Vxi11Core {
  static final int PROGRAM = 0x0607AF;

  private static final int CREATE_LINK = 10;
  private static final int WRITE = 11;
  private static final int READ = 12;
  private static final int READ_STATUS_BYTE = 13;
  private static final int TRIGGER = 14;
  private static final int CLEAR = 15;
  private static final int REMOTE = 16;
  private static final int LOCAL = 17;
  private static final int LOCK = 18;
  private static final int UNLOCK = 19;
  private static final int ENABLE_SERVICE_REQUEST = 20;
  private static final int DO_COMMAND = 22;
  private static final int DESTROY_LINK = 23;
  private static final int CREATE_INTERRUPTS = 25;
  private static final int DESTROY_INTERRUPTS = 26;

  private static final int NOT_ACCESSIBLE = 3;
  private static final int INVALID_LINK = 4;
  private static final int NOT_SUPPORTED = 8;
  private static final int OUT_OF_RESOURCES = 9;
  private static final int LOCKED = 11;
  private static final int NO_LOCK_HELD = 12;
  private static final int TIMEOUT = 15;

  private static final int WAIT_FOR_LOCK = 1;
  private static final int END = 8;
  private static final int TERMINATOR_SET = 128;

  private static final int MAX_LINKS_A_CLIENT = 8;
  private static final int MAX_WRITE_BYTES = 65_536;

  private final ScpiDevice device;
  private final LongSupplier wallNs;
  private final Set<RpcSession> sessions = new LinkedHashSet<>();
  private @Nullable Vxi11Link lockHolder;
  private int lastLinkId;

  Vxi11Core(ScpiDevice device, LongSupplier wallNs) {
    this.device = device;
    this.wallNs = wallNs;
  }

  Session open(ClientLink link) {
    Client client = new Client(link);
    sessions.add(client.session);
    return client.session;
  }

  /** Finishes the reads and locks that were waiting. */
  void tick() {
    List.copyOf(sessions).forEach(RpcSession::run);
  }

  /** Whether this many milliseconds, which are unsigned, have passed. */
  private BooleanSupplier timer(int milliseconds) {
    long endNs = wallNs.getAsLong() + Integer.toUnsignedLong(milliseconds) * 1_000_000;
    return () -> wallNs.getAsLong() - endNs >= 0;
  }

  private final class Client implements RpcCall.Program {
    private final Map<Integer, Vxi11Link> links = new HashMap<>();
    private final RpcSession session;

    Client(ClientLink link) {
      session = new RpcSession(link, this, this::close);
    }

    @Override
    public int number() {
      return PROGRAM;
    }

    @Override
    public int version() {
      return 1;
    }

    @Override
    public Supplier<@Nullable Buffer> start(int procedure, RpcCall call) {
      return switch (procedure) {
        case CREATE_LINK -> now(createLink(call));
        case WRITE -> write(call);
        case READ -> read(call);
        case READ_STATUS_BYTE, TRIGGER, CLEAR, REMOTE, LOCAL, LOCK -> control(procedure, call);
        case UNLOCK -> now(call.reply(unlock(links.get(call.nextInt()))));
        case DESTROY_LINK -> now(call.reply(destroy(call.nextInt())));
        case ENABLE_SERVICE_REQUEST, CREATE_INTERRUPTS, DESTROY_INTERRUPTS ->
            now(call.reply(NOT_SUPPORTED));
        case DO_COMMAND -> now(call.reply(NOT_SUPPORTED, 0));
        default -> call::noSuchProcedure;
      };
    }

    private Buffer createLink(RpcCall call) {
      call.nextInt();
      boolean lock = call.nextInt() != 0;
      call.nextInt();
      String name = new String(call.nextOpaque(), ISO_8859_1);
      // A GPIB name is what a script uses for an instrument behind a gateway.
      if (!name.matches("(?i)inst0|gpib0,\\d{1,2}")) {
        return call.reply(NOT_ACCESSIBLE, 0, 0, 0);
      }
      if (links.size() == MAX_LINKS_A_CLIENT || (lock && lockHolder != null)) {
        return call.reply(links.size() == MAX_LINKS_A_CLIENT ? OUT_OF_RESOURCES : LOCKED, 0, 0, 0);
      }
      Vxi11Link link = new Vxi11Link(device);
      links.put(++lastLinkId, link);
      if (lock) {
        lockHolder = link;
      }
      return call.reply(0, lastLinkId, 0, MAX_WRITE_BYTES);
    }

    private Supplier<@Nullable Buffer> write(RpcCall call) {
      int id = call.nextInt();
      call.nextInt();
      int lockTimeoutMs = call.nextInt();
      int flags = call.nextInt();
      byte[] data = call.nextOpaque();
      return onLink(
          id,
          flags,
          lockTimeoutMs,
          error -> call.reply(error, 0),
          link -> {
            link.write(data, (flags & END) != 0);
            return call.reply(0, data.length);
          });
    }

    private Supplier<@Nullable Buffer> read(RpcCall call) {
      int id = call.nextInt();
      long size = Integer.toUnsignedLong(call.nextInt());
      BooleanSupplier timedOut = timer(call.nextInt());
      int lockTimeoutMs = call.nextInt();
      int flags = call.nextInt();
      int terminator = (flags & TERMINATOR_SET) != 0 ? call.nextInt() & 0xff : -1;
      return onLink(
          id,
          flags,
          lockTimeoutMs,
          error -> call.reply(error, 0, 0),
          link -> {
            if (link.hasReply()) {
              Vxi11Link.Piece piece = link.read(size, terminator);
              return call.reply(piece.bytes().getBytes(), 0, piece.reason());
            }
            if (!timedOut.getAsBoolean()) {
              return null;
            }
            link.readTimedOut();
            return call.reply(TIMEOUT, 0, 0);
          });
    }

    private Supplier<@Nullable Buffer> control(int procedure, RpcCall call) {
      int id = call.nextInt();
      int flags = call.nextInt();
      int lockTimeoutMs = call.nextInt();
      return onLink(
          id,
          flags,
          lockTimeoutMs,
          error -> procedure == READ_STATUS_BYTE ? call.reply(error, 0) : call.reply(error),
          link -> {
            switch (procedure) {
              case READ_STATUS_BYTE -> {
                return call.reply(0, device.status().serialPoll(link.hasReply()));
              }
              case TRIGGER -> link.write("*TRG".getBytes(ISO_8859_1), true);
              case CLEAR -> link.clear();
              case LOCK -> lockHolder = link;
              default -> {} // There is no front panel to lock or free.
            }
            return call.reply(0);
          });
    }

    /** Runs an operation once no other link holds the lock. */
    private Supplier<@Nullable Buffer> onLink(
        int id,
        int flags,
        int lockTimeoutMs,
        IntFunction<Buffer> failure,
        Function<Vxi11Link, @Nullable Buffer> operation) {
      Vxi11Link link = links.get(id);
      if (link == null) {
        return now(failure.apply(INVALID_LINK));
      }
      BooleanSupplier timedOut = timer((flags & WAIT_FOR_LOCK) != 0 ? lockTimeoutMs : 0);
      return () -> {
        if (lockHolder == null || lockHolder.equals(link)) {
          return operation.apply(link);
        }
        return timedOut.getAsBoolean() ? failure.apply(LOCKED) : null;
      };
    }

    private int unlock(@Nullable Vxi11Link link) {
      if (link == null) {
        return INVALID_LINK;
      }
      if (!link.equals(lockHolder)) {
        return NO_LOCK_HELD;
      }
      lockHolder = null;
      return 0;
    }

    private int destroy(int id) {
      Vxi11Link link = links.remove(id);
      if (link == null) {
        return INVALID_LINK;
      }
      unlock(link);
      link.close();
      return 0;
    }

    private void close() {
      List.copyOf(links.keySet()).forEach(this::destroy);
      sessions.remove(session);
    }

    private static Supplier<@Nullable Buffer> now(Buffer reply) {
      return () -> reply;
    }
  }
}
