package thermotwin.instruments.internal.modbus.emulator;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.registermap.internal.Measurand;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.registermap.internal.RegisterTable;

/**
 * How parameters appear as registers: at their own address, an integer having an implied decimal
 * point, and again in two words each if the map has a float mirror (HA026230, chapter 3).
 */
final class Registers {
  /**
   * Fills the gaps of a block and the second word of an enumeration, and is the undefined value.
   */
  private static final short NOTHING = (short) 0x8000;

  private final RegisterMap map;
  private final Map<RegisterLayout.Location, UnitParameter> parameters;

  /** A unit with no input registers answers function 4 as it does function 3. */
  private final boolean oneTable;

  Registers(RegisterMap map, Map<RegisterLayout.Location, UnitParameter> parameters) {
    this.map = map;
    this.parameters = parameters;
    oneTable = parameters.keySet().stream().allMatch(at -> at.table() == RegisterTable.HOLDING);
  }

  byte[] read(RegisterTable table, int address, int words) {
    boolean mirrored = isMirrored(address);
    ByteBuffer data = ByteBuffer.allocate(2 * checked(words));
    for (int number = first(table, address, words); data.hasRemaining(); ) {
      UnitParameter parameter = at(table, number);
      int width = width(parameter, mirrored, data);
      int bits =
          parameter == null
              ? pair(NOTHING, NOTHING)
              : mirrored ? mirror(parameter) : bits(parameter);
      if (width == 1) {
        data.putShort((short) bits);
      } else {
        data.putInt(inOrder(bits));
      }
      number += mirrored ? 1 : width;
    }
    return data.array();
  }

  /** A block is written up to its first bad value; gaps in it are passed over. */
  void write(int address, int words, byte[] values) {
    boolean mirrored = isMirrored(address);
    int number = first(RegisterTable.HOLDING, address, checked(words));
    if (values.length != 2 * words || (words == 1 && at(RegisterTable.HOLDING, number) == null)) {
      throw Refusal.value();
    }
    for (ByteBuffer data = ByteBuffer.wrap(values); data.hasRemaining(); ) {
      UnitParameter parameter = at(RegisterTable.HOLDING, number);
      int width = width(parameter, mirrored, data);
      int bits = width == 1 ? data.getShort() : inOrder(data.getInt());
      if (parameter != null) {
        parameter.write().accept(mirrored ? fromMirror(parameter, bits) : value(parameter, bits));
      }
      number += mirrored ? 1 : width;
    }
  }

  private int checked(int words) {
    return (int) UnitParameter.within(words, 1, map.maxWords());
  }

  private boolean isMirrored(int address) {
    return map.floatMirror() != null && address >= map.floatMirror();
  }

  private int first(RegisterTable table, int address, int words) {
    int beyond = isMirrored(address) ? address - Objects.requireNonNull(map.floatMirror()) : -1;
    int number = beyond < 0 ? address : beyond / 2;
    boolean halfAFloat = beyond >= 0 && (beyond % 2 != 0 || words % 2 != 0);
    boolean unknown =
        at(table, number) == null
            && map.emulator().unconfigured().stream().noneMatch(span -> span.contains(number));
    if (halfAFloat || unknown) {
      throw Refusal.address();
    }
    return number;
  }

  private @Nullable UnitParameter at(RegisterTable table, int address) {
    return parameters.get(
        new RegisterLayout.Location(oneTable ? RegisterTable.HOLDING : table, address));
  }

  private static int width(@Nullable UnitParameter parameter, boolean mirrored, ByteBuffer rest) {
    int words = mirrored ? 2 : parameter == null ? 1 : parameter.type().words();
    if (2 * words > rest.remaining()) {
      throw Refusal.address();
    }
    return words;
  }

  private int bits(UnitParameter parameter) {
    double value = parameter.read().getAsDouble();
    if (parameter.type() == Measurand.Type.FLOAT32) {
      return Float.floatToIntBits((float) value);
    } else if (Double.isNaN(value) && !map.invalid().isEmpty()) {
      return map.invalid().get(0).intValue();
    }
    long counts = Double.isNaN(value) ? Long.MAX_VALUE : Math.round(value * scale(parameter));
    long max =
        switch (parameter.type()) {
          case INT16 -> Short.MAX_VALUE;
          case UINT16 -> 0xffff;
          default -> Integer.MAX_VALUE;
        };
    return (int)
        Math.max(parameter.type() == Measurand.Type.UINT16 ? 0 : -max, Math.min(max, counts));
  }

  private static double value(UnitParameter parameter, int bits) {
    return switch (parameter.type()) {
      case INT16, INT32 -> bits / scale(parameter);
      case UINT16 -> (bits & 0xffff) / scale(parameter);
      case FLOAT32 -> decimal(bits);
    };
  }

  private static int mirror(UnitParameter parameter) {
    double value = parameter.read().getAsDouble();
    return switch (parameter.kind()) {
      case ENUMERATION -> pair((short) (int) value, NOTHING);
      case SECONDS -> (int) Math.round(value * 1000);
      case REAL -> Float.floatToIntBits((float) value);
    };
  }

  private static double fromMirror(UnitParameter parameter, int bits) {
    return switch (parameter.kind()) {
      case ENUMERATION -> bits >> 16;
      case SECONDS -> bits / 1000.0;
      case REAL -> decimal(bits);
    };
  }

  /** By way of its shortest decimal, so that 121.1 is not taken as 121.099998. */
  private static double decimal(int bits) {
    return Double.parseDouble(Float.toString(Float.intBitsToFloat(bits)));
  }

  private int inOrder(int bits) {
    return map.wordOrder() == RegisterMap.WordOrder.LOW_FIRST ? (bits << 16) | (bits >>> 16) : bits;
  }

  private static int pair(short high, short low) {
    return (high << 16) | (low & 0xffff);
  }

  private static double scale(UnitParameter parameter) {
    return Math.pow(10, parameter.decimals().getAsInt());
  }
}
