package thermotwin.instruments.internal.eurotherm.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.ModbusPduSerializer.DefaultRequestSerializer;
import com.digitalpetri.modbus.ModbusPduSerializer.DefaultResponseSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.ModbusPdu;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterResponse;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;

/** A Eurotherm 2400 or 3200: the Modbus functions that it answers. */
public final class Eurotherm implements Device {
  private static final int FAST_STATUS = 7;
  private static final int LOOPBACK = 8;
  private static final int REPORT_SERVER_ID = 17;
  private static final int MAX_PDU_BYTES = 253;

  private final String name;
  private final LoopParameters parameters;
  private final Registers registers;

  public static Device model2400(BenchClock clock, ControlLoop loop) {
    return new Eurotherm("2400", 125, LoopParameters.of2400(clock, loop));
  }

  public static Device model3200(BenchClock clock, ControlLoop loop) {
    return new Eurotherm("3200", 32, LoopParameters.of3200(clock, loop));
  }

  private Eurotherm(String model, int maxWords, LoopParameters parameters) {
    this.parameters = parameters;
    name = "EUROTHERM," + model + ",0,SIM";
    registers = new Registers(parameters, maxWords);
  }

  @Override
  public Session open(Port port) {
    return new ModbusSession(this, port);
  }

  /** A Modbus unit speaks only when asked. */
  @Override
  public void tick() {}

  @Override
  public void reboot() {
    parameters.powerOn();
  }

  int unitAddress() {
    return parameters.unitAddress();
  }

  /** The response to a request, both without address or checksum. */
  byte[] respond(byte[] request) {
    int function = request[0] & 0xff;
    try {
      return switch (function) {
        case 3, 4, 6, 16 -> accessRegisters(function, request);
        case FAST_STATUS -> new byte[] {FAST_STATUS, (byte) parameters.statusWord()};
        case LOOPBACK -> request;
        case REPORT_SERVER_ID -> serverId();
        default -> throw new Refusal(ExceptionCode.ILLEGAL_FUNCTION);
      };
    } catch (Refusal refusal) {
      return new byte[] {(byte) (function | 0x80), (byte) refusal.code().getCode()};
    }
  }

  /** A real unit lacks this function. Here it is the mark of a simulation, as SIM is in *IDN?. */
  private byte[] serverId() {
    byte[] text = name.getBytes(ISO_8859_1);
    return ByteBuffer.allocate(4 + text.length)
        .put(new byte[] {REPORT_SERVER_ID, (byte) (2 + text.length), (byte) unitAddress(), -1})
        .put(text)
        .array();
  }

  private byte[] accessRegisters(int function, byte[] request) {
    try {
      ModbusPdu decoded =
          DefaultRequestSerializer.INSTANCE.decode(function, ByteBuffer.wrap(request));
      ByteBuffer response = ByteBuffer.allocate(MAX_PDU_BYTES);
      DefaultResponseSerializer.INSTANCE.encode(access(decoded), response);
      return Arrays.copyOf(response.array(), response.position());
    } catch (ModbusException | BufferUnderflowException e) {
      throw new Refusal(ExceptionCode.ILLEGAL_DATA_VALUE);
    }
  }

  private ModbusPdu access(ModbusPdu request) {
    if (request instanceof ReadHoldingRegistersRequest read) {
      return new ReadHoldingRegistersResponse(registers.read(read.address(), read.quantity()));
    }
    if (request instanceof ReadInputRegistersRequest read) {
      return new ReadInputRegistersResponse(registers.read(read.address(), read.quantity()));
    }
    if (request instanceof WriteSingleRegisterRequest write) {
      registers.write(
          write.address(), 1, ByteBuffer.allocate(2).putShort((short) write.value()).array());
      return new WriteSingleRegisterResponse(write.address(), write.value());
    }
    WriteMultipleRegistersRequest write = (WriteMultipleRegistersRequest) request;
    registers.write(write.address(), write.quantity(), write.values());
    return new WriteMultipleRegistersResponse(write.address(), write.quantity());
  }
}
