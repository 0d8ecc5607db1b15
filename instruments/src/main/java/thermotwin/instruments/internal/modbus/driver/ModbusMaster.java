package thermotwin.instruments.internal.modbus.driver;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import thermotwin.instruments.registermap.internal.RegisterTable;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;
import thermotwin.instruments.transport.internal.SerialLine;

/** Modbus requests over a link, framed for TCP or RTU. A refusal is an empty result. */
final class ModbusMaster {
  private static final int WRITE_SINGLE = 6;
  private static final int WRITE_MULTIPLE = 16;
  private static final byte REPORT_SERVER_ID = 17;

  /** One of the functions that the standard leaves to makers. */
  private static final byte TWIN_CLOCK = 65;

  private static final int EXCEPTION = 0x80;
  private static final int MBAP_BYTES = 7;
  private static final int MAX_FRAME_BYTES = 260;

  /** Acknowledge, busy, and a gateway's two failures: none says what the unit has or accepts. */
  private static final Set<Integer> NOT_NOW = Set.of(5, 6, 10, 11);

  private final Link link;
  private final boolean rtu;
  private final int unit;
  private int transaction;
  private boolean unanswered;

  ModbusMaster(Link link) {
    this.link = link;
    Address address = link.address();
    rtu =
        address.endpoint() instanceof SerialLine
            || address.protocol() == Address.Protocol.MODBUS_RTU;
    unit = address.unit();
  }

  /** An RTU reply does not say what it answers, so one that is owed is given time to pass. */
  void open() {
    link.open();
    if (rtu) {
      link.awaitQuiet(unanswered ? link.address().timeout() : Duration.ofMillis(20));
    }
  }

  /** Whether frames carry a checksum from end to end. */
  boolean isChecked() {
    return rtu;
  }

  /** One register, unsigned. */
  OptionalInt word(RegisterTable table, int address) {
    return read(table, address, 1)
        .map(word -> OptionalInt.of(word.getChar()))
        .orElse(OptionalInt.empty());
  }

  /** Holding registers with a character in each, up to the first zero. */
  Optional<String> text(int address, int characters) {
    return read(RegisterTable.HOLDING, address, characters)
        .map(words -> words.asCharBuffer().toString().split("\0", -1)[0].strip());
  }

  Optional<ByteBuffer> read(RegisterTable table, int address, int words) {
    ByteBuffer pdu = ByteBuffer.allocate(MAX_FRAME_BYTES);
    if (table == RegisterTable.HOLDING) {
      ReadHoldingRegistersRequest.Serializer.encode(
          new ReadHoldingRegistersRequest(address, words), pdu);
    } else {
      ReadInputRegistersRequest.Serializer.encode(
          new ReadInputRegistersRequest(address, words), pdu);
    }
    Optional<byte[]> reply = exchange(pdu.flip());
    if (reply.isPresent()
        && (reply.get().length != 2 + 2 * words || (reply.get()[1] & 0xff) != 2 * words)) {
      throw link.garbled(HexFormat.of().formatHex(reply.get()));
    }
    return reply.map(bytes -> ByteBuffer.wrap(bytes, 2, 2 * words).slice());
  }

  /** Returns whether the unit accepted the write. */
  boolean write(int address, byte[] values) {
    ByteBuffer pdu = ByteBuffer.allocate(MAX_FRAME_BYTES);
    WriteMultipleRegistersRequest.Serializer.encode(
        new WriteMultipleRegistersRequest(address, values.length / 2, values), pdu);
    return exchange(pdu.flip()).isPresent();
  }

  /** Writes one register, and returns whether the unit accepted that by echoing the request. */
  boolean writeWord(int address, short value) {
    ByteBuffer pdu = ByteBuffer.allocate(MAX_FRAME_BYTES);
    WriteSingleRegisterRequest.Serializer.encode(
        new WriteSingleRegisterRequest(address, value & 0xffff), pdu);
    ByteBuffer request = pdu.flip().duplicate();
    Optional<byte[]> reply = exchange(pdu);
    if (reply.isPresent() && !ByteBuffer.wrap(reply.get()).equals(request)) {
      throw link.garbled(HexFormat.of().formatHex(reply.get()));
    }
    return reply.isPresent();
  }

  Optional<String> serverId() {
    return exchange(ByteBuffer.wrap(new byte[] {REPORT_SERVER_ID}))
        .map(reply -> new String(reply, StandardCharsets.ISO_8859_1));
  }

  /** Puts a question about its clock to an emulator. */
  String askTwin(String question) {
    byte[] text = question.getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer pdu =
        ByteBuffer.allocate(2 + text.length).put(TWIN_CLOCK).put((byte) text.length).put(text);
    byte[] reply = exchange(pdu.flip()).orElseThrow(() -> link.garbled("exception"));
    return new String(reply, 2, reply.length - 2, StandardCharsets.ISO_8859_1);
  }

  private Optional<byte[]> exchange(ByteBuffer pdu) {
    int function = pdu.get(0);
    unanswered = true;
    byte[] reply = rtu ? overRtu(pdu) : overTcp(pdu);
    if ((reply[0] & 0x7f) != function) {
      throw link.garbled(HexFormat.of().formatHex(reply));
    }
    unanswered = false;
    if ((reply[0] & EXCEPTION) != 0 && NOT_NOW.contains((int) reply[1])) {
      throw new LinkException(
          LinkException.Kind.SILENT,
          "the unit is busy, or its gateway cannot reach it (Modbus exception " + reply[1] + ")");
    }
    return (reply[0] & EXCEPTION) == 0 ? Optional.of(reply) : Optional.empty();
  }

  private byte[] overTcp(ByteBuffer pdu) {
    transaction = (transaction + 1) & 0xffff;
    ByteBuffer frame = ByteBuffer.allocate(MBAP_BYTES + pdu.remaining());
    MbapHeader.Serializer.encode(new MbapHeader(transaction, 0, pdu.remaining() + 1, unit), frame);
    link.sendFrame(frame.put(pdu).array());
    long deadline = link.deadline(1);
    byte[] start = link.peek(MBAP_BYTES, deadline);
    MbapHeader header = MbapHeader.Serializer.decode(ByteBuffer.wrap(start));
    if ((header.transactionId() & 0xffff) != transaction
        || header.protocolId() != 0
        || header.length() < 3
        || header.length() > MAX_FRAME_BYTES) {
      throw link.garbled(HexFormat.of().formatHex(start));
    }
    byte[] reply = link.readFrame(MBAP_BYTES - 1 + header.length(), deadline);
    return Arrays.copyOfRange(reply, MBAP_BYTES, reply.length);
  }

  private byte[] overRtu(ByteBuffer pdu) {
    if (link.address().endpoint() instanceof SerialLine serial) {
      // Frames are separated by at least 3.5 characters of silence, and by 1.75 ms at any speed.
      LockSupport.parkNanos(Math.max(2_000_000L, 44_000_000_000L / serial.baud()));
    }
    ByteBuffer frame = ByteBuffer.allocate(3 + pdu.remaining()).put((byte) unit).put(pdu);
    link.sendFrame(frame.putShort(crc(frame.array())).array());
    long deadline = link.deadline(1);
    byte[] start = link.peek(3, deadline);
    int length =
        (start[1] & EXCEPTION) != 0
            ? 5
            : start[1] == WRITE_SINGLE || start[1] == WRITE_MULTIPLE ? 8 : 5 + (start[2] & 0xff);
    byte[] reply = link.readFrame(length, deadline);
    if ((reply[0] & 0xff) != unit || ByteBuffer.wrap(reply).getShort(length - 2) != crc(reply)) {
      throw link.garbled(HexFormat.of().formatHex(reply));
    }
    return Arrays.copyOfRange(reply, 1, length - 2);
  }

  /** The check for a frame whose last two bytes are to hold it, low byte first. */
  private static short crc(byte[] frame) {
    var crc = new Crc16();
    crc.update(ByteBuffer.wrap(frame, 0, frame.length - 2));
    return Short.reverseBytes((short) crc.getValue());
  }
}
