package thermotwin.instruments.rack;

import io.vertx.core.buffer.Buffer;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A call of ONC RPC (RFC 5531), whose arguments are read in XDR (RFC 4506). */
final class RpcCall {
  private static final int CALL = 0;
  private static final int REPLY = 1;
  private static final int RPC_VERSION = 2;

  private static final int SUCCESS = 0;
  private static final int PROGRAM_UNAVAILABLE = 1;
  private static final int PROGRAM_MISMATCH = 2;
  private static final int PROCEDURE_UNAVAILABLE = 3;
  private static final int GARBAGE_ARGUMENTS = 4;

  /** The procedures of one version of one program. */
  interface Program {
    int number();

    int version();

    /** Starts a procedure, whose reply is asked for again and again until it is not null. */
    Supplier<@Nullable Buffer> start(int procedure, RpcCall call);
  }

  private final ByteBuffer data;
  private final int id;

  private RpcCall(ByteBuffer data) {
    this.data = data;
    id = data.getInt();
  }

  /** Starts the call in a message; empty if the message is not a call at all. */
  static Optional<Supplier<@Nullable Buffer>> dispatch(byte[] message, Program program) {
    if (message.length < 12 || ByteBuffer.wrap(message).getInt(4) != CALL) {
      return Optional.empty();
    }
    RpcCall call = new RpcCall(ByteBuffer.wrap(message));
    try {
      return Optional.of(call.start(program));
    } catch (BufferUnderflowException e) {
      return Optional.of(() -> call.accepted(GARBAGE_ARGUMENTS));
    }
  }

  int nextInt() {
    return data.getInt();
  }

  byte[] nextOpaque() {
    int length = data.getInt();
    if (length < 0 || length > data.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    data.get(bytes);
    data.position(Math.min(data.limit(), data.position() + (-length & 3)));
    return bytes;
  }

  /** A successful reply with these results. */
  Buffer reply(int... results) {
    return accepted(SUCCESS, results);
  }

  /** A successful reply with these results and then a block of bytes. */
  Buffer reply(byte[] opaque, int... results) {
    return reply(results)
        .appendInt(opaque.length)
        .appendBytes(opaque)
        .appendBytes(new byte[-opaque.length & 3]);
  }

  Buffer noSuchProcedure() {
    return accepted(PROCEDURE_UNAVAILABLE);
  }

  private Supplier<@Nullable Buffer> start(Program program) {
    nextInt();
    if (nextInt() != RPC_VERSION) {
      // Denied, for a mismatch, with the lowest and highest version.
      return () -> words(id, REPLY, 1, 0, RPC_VERSION, RPC_VERSION);
    }
    int number = nextInt();
    int version = nextInt();
    int procedure = nextInt();
    for (int credentialsThenVerifier = 0; credentialsThenVerifier < 2; credentialsThenVerifier++) {
      nextInt();
      nextOpaque();
    }
    if (number != program.number()) {
      return () -> accepted(PROGRAM_UNAVAILABLE);
    }
    if (version != program.version()) {
      return () -> accepted(PROGRAM_MISMATCH, program.version(), program.version());
    }
    return procedure == 0 ? () -> reply() : program.start(procedure, this);
  }

  private Buffer accepted(int status, int... results) {
    // Accepted, with an empty verifier.
    return words(id, REPLY, 0, 0, 0, status).appendBuffer(words(results));
  }

  private static Buffer words(int... values) {
    Buffer words = Buffer.buffer();
    Arrays.stream(values).forEach(words::appendInt);
    return words;
  }
}
