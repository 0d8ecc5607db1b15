package thermotwin.instruments.transport.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import thermotwin.instruments.transport.Address;
import thermotwin.instruments.transport.internal.LinkException.Kind;

/** A serial port, read and written on the calling worker thread. */
final class SerialWire implements Wire {
  /** POSIX counts a read's wait in tenths of a second. */
  private static final int READ_SLICE_MS = 100;

  private final SerialPort port;
  private final byte[] chunk = new byte[4096];

  private SerialWire(SerialPort port) {
    this.port = port;
  }

  static SerialWire open(Address.Serial line, Duration timeout) {
    SerialPort port;
    try {
      port = SerialPort.getCommPort(line.device());
    } catch (SerialPortInvalidPortException e) {
      throw new LinkException(Kind.UNREACHABLE, "there is no such serial port" + present(), e);
    }
    port.setComPortParameters(
        line.baud(),
        line.dataBits(),
        line.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        switch (line.parity()) {
          case 'E' -> SerialPort.EVEN_PARITY;
          case 'O' -> SerialPort.ODD_PARITY;
          default -> SerialPort.NO_PARITY;
        });
    port.setFlowControl(
        switch (line.flow()) {
          case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
          case XONXOFF ->
              SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED
                  | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
          case RTSCTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
          case DTRDSR -> SerialPort.FLOW_CONTROL_DTR_ENABLED | SerialPort.FLOW_CONTROL_DSR_ENABLED;
        });
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_SLICE_MS, (int) timeout.toMillis());
    if (!port.openPort()) {
      throw new LinkException(
          Kind.UNREACHABLE,
          "the serial port will not open (system error "
              + port.getLastErrorCode()
              + "): another program has it, or this user may not use it"
              + present());
    }
    return new SerialWire(port);
  }

  private static String present() {
    List<String> ports =
        Arrays.stream(SerialPort.getCommPorts()).map(SerialPort::getSystemPortPath).toList();
    return ports.isEmpty() ? "" : "; this computer has " + String.join(", ", ports);
  }

  @Override
  public void write(byte[] bytes) {
    for (int sent = 0; sent < bytes.length; ) {
      int count = port.writeBytes(bytes, bytes.length - sent, sent);
      if (count <= 0) {
        throw gone();
      }
      sent += count;
    }
  }

  @Override
  public byte[] read(Duration timeout) {
    long deadline = System.nanoTime() + timeout.toNanos();
    int count;
    do {
      count = port.readBytes(chunk, chunk.length);
      if (count < 0 || (count == 0 && port.bytesAvailable() < 0)) {
        throw gone();
      }
    } while (count == 0 && deadline - System.nanoTime() > 0);
    return Arrays.copyOf(chunk, count);
  }

  @Override
  public byte[] unread() {
    return port.bytesAvailable() > 0 ? read(Duration.ZERO) : new byte[0];
  }

  @Override
  public void close() {
    port.closePort();
  }

  private static LinkException gone() {
    return new LinkException(Kind.CLOSED, "the serial port has gone (was it unplugged?)");
  }
}
