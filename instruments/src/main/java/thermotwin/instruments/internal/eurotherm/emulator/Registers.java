package thermotwin.instruments.internal.eurotherm.emulator;

import java.nio.ByteBuffer;
import thermotwin.instruments.internal.eurotherm.emulator.LoopParameters.Kind;
import thermotwin.instruments.internal.eurotherm.emulator.LoopParameters.Parameter;

/**
 * How parameters appear as registers (2000 Series Communications Handbook): at their own address as
 * a signed word with an implied decimal point, and at 0x8000 + 2 × address in two words, high
 * first.
 */
final class Registers {
  private static final int FLOATS = 0x8000;

  /** Fills the gaps of a block, and the second word of an enumeration. */
  private static final short NOTHING = (short) 0x8000;

  private final LoopParameters parameters;
  private final int maxWords;

  Registers(LoopParameters parameters, int maxWords) {
    this.parameters = parameters;
    this.maxWords = maxWords;
  }

  byte[] read(int address, int words) {
    int first = firstParameter(address, words);
    ByteBuffer data = ByteBuffer.allocate(2 * words);
    for (int number = first; data.hasRemaining(); number++) {
      Parameter parameter = parameters.at(number);
      double value = parameter == null ? 0 : parameter.read().getAsDouble();
      if (address < FLOATS) {
        data.putShort(parameter == null ? NOTHING : word(value * scale(parameter)));
      } else if (parameter == null || parameter.kind() == Kind.ENUMERATION) {
        data.putShort(parameter == null ? NOTHING : (short) value).putShort(NOTHING);
      } else if (parameter.kind() == Kind.SECONDS) {
        data.putInt((int) Math.round(value * 1000));
      } else {
        data.putFloat((float) value);
      }
    }
    return data.array();
  }

  /** A block is written up to its first bad value; gaps in it are passed over. */
  void write(int address, int words, byte[] values) {
    int first = firstParameter(address, words);
    if (values.length != 2 * words) {
      throw Refusal.value();
    }
    ByteBuffer data = ByteBuffer.wrap(values);
    for (int number = first; data.hasRemaining(); number++) {
      int bits = address < FLOATS ? data.getShort() : data.getInt();
      Parameter parameter = parameters.at(number);
      if (parameter != null) {
        parameter
            .write()
            .accept(address < FLOATS ? bits / scale(parameter) : fromTwoWords(parameter, bits));
      }
    }
  }

  private int firstParameter(int address, int words) {
    if (words < 1 || words > maxWords) {
      throw Refusal.value();
    }
    int number = address < FLOATS ? address : (address - FLOATS) / 2;
    boolean halfAFloat = address >= FLOATS && (address % 2 != 0 || words % 2 != 0);
    if (halfAFloat || parameters.at(number) == null) {
      throw Refusal.address();
    }
    return number;
  }

  private static double fromTwoWords(Parameter parameter, int bits) {
    return switch (parameter.kind()) {
      case ENUMERATION -> bits >> 16;
      case SECONDS -> bits / 1000.0;
      // By way of its shortest decimal, so that 121.1 is not taken as 121.099998.
      case DISPLAYED, PERCENT -> Double.parseDouble(Float.toString(Float.intBitsToFloat(bits)));
    };
  }

  private double scale(Parameter parameter) {
    return Math.pow(10, parameters.decimalsOnTheWire(parameter.kind()));
  }

  private static short word(double scaled) {
    return (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(scaled)));
  }
}
