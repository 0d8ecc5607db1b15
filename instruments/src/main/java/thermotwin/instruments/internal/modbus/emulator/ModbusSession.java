package thermotwin.instruments.internal.modbus.emulator;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.MbapHeader;
import java.nio.ByteBuffer;
import java.util.Arrays;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;

/**
 * Finds Modbus requests in a stream of bytes. A serial line carries RTU. A socket carries Modbus
 * TCP, or RTU as a serial device server passes it on; its first four bytes tell which.
 */
final class ModbusSession implements Session {
  private static final int MBAP_BYTES = 7;
  private static final int MAX_FRAME_BYTES = 260;
  private static final int BROADCAST = 0;
  private static final int ANY_UNIT = 255;

  private enum Framing {
    UNKNOWN,
    TCP,
    RTU
  }

  private final MappedDevice device;
  private final Port port;
  private final byte[] held = new byte[MAX_FRAME_BYTES];
  private int count;
  private Framing framing;
  private boolean closed;

  ModbusSession(MappedDevice device, Port port) {
    this.device = device;
    this.port = port;
    framing = port.serial() ? Framing.RTU : Framing.UNKNOWN;
  }

  @Override
  public void receive(byte[] bytes) {
    for (int i = 0; i < bytes.length && !closed; i++) {
      if (count == held.length) {
        dropFirstByte();
      }
      held[count++] = bytes[i];
      if (framing == Framing.UNKNOWN && count == 4) {
        framing = held[2] == 0 && held[3] == 0 ? Framing.TCP : Framing.RTU;
      }
      if (framing == Framing.TCP) {
        takeTcpFrame();
      } else if (framing == Framing.RTU) {
        takeRtuFrame();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void takeTcpFrame() {
    if (count < MBAP_BYTES) {
      return;
    }
    MbapHeader header = MbapHeader.Serializer.decode(ByteBuffer.wrap(held));
    int frameBytes = MBAP_BYTES - 1 + header.length();
    if (header.protocolId() != 0 || header.length() < 2 || frameBytes > MAX_FRAME_BYTES) {
      dropFirstByte();
    } else if (count == frameBytes) {
      count = 0;
      int unit = header.unitId() & 0xff;
      if (unit == device.unitAddress() || unit == BROADCAST || unit == ANY_UNIT) {
        byte[] response = device.respond(Arrays.copyOfRange(held, MBAP_BYTES, frameBytes));
        ByteBuffer frame = ByteBuffer.allocate(MBAP_BYTES + response.length);
        MbapHeader.Serializer.encode(
            new MbapHeader(header.transactionId(), 0, 1 + response.length, unit), frame);
        port.send(frame.put(response).array());
      }
    }
  }

  /**
   * The silence between RTU frames does not survive USB adapters or sockets, so a frame is whatever
   * ends at the latest byte with the right length and checksum. That also skips noise.
   */
  private void takeRtuFrame() {
    for (int start = 0; start <= count - 4; start++) {
      int unit = held[start] & 0xff;
      if ((unit == device.unitAddress() || unit == BROADCAST)
          && hasLengthOfRequest(start)
          && crc(held, start, count) == 0) {
        byte[] response = device.respond(Arrays.copyOfRange(held, start + 1, count - 2));
        count = 0;
        if (unit != BROADCAST) {
          ByteBuffer frame =
              ByteBuffer.allocate(response.length + 3).put((byte) unit).put(response);
          int crc = crc(frame.array(), 0, frame.position());
          port.send(frame.put((byte) crc).put((byte) (crc >> 8)).array());
        }
      }
    }
  }

  private boolean hasLengthOfRequest(int start) {
    int length = count - start;
    return switch (held[start + 1]) {
      case 1, 2, 3, 4, 5, 6, 8 -> length == 8;
      case 15, 16 -> length > 8 && length == 9 + (held[start + 6] & 0xff);
      case MappedDevice.TWIN_CLOCK -> length == 5 + (held[start + 2] & 0xff);
      default -> length <= 8;
    };
  }

  private void dropFirstByte() {
    System.arraycopy(held, 1, held, 0, --count);
  }

  private static int crc(byte[] bytes, int from, int to) {
    Crc16 crc = new Crc16();
    crc.update(ByteBuffer.wrap(Arrays.copyOfRange(bytes, from, to)));
    return crc.getValue();
  }
}
