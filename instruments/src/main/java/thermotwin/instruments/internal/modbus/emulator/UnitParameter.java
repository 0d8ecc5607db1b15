package thermotwin.instruments.internal.modbus.emulator;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import thermotwin.instruments.registermap.internal.Measurand;

/**
 * One value of an emulated unit, in the unit of its display.
 *
 * @param decimals those implied when it is sent as an integer
 * @param read NaN is sent as the map's mark of an invalid value
 */
record UnitParameter(
    Kind kind,
    Measurand.Type type,
    IntSupplier decimals,
    DoubleSupplier read,
    DoubleConsumer write) {

  /** Decides its form among the mirrored floats. */
  enum Kind {
    REAL,
    /** There, a count of milliseconds. */
    SECONDS,
    /** There, a word and its padding. */
    ENUMERATION
  }

  static final DoubleConsumer READ_ONLY =
      value -> {
        throw Refusal.value();
      };

  static UnitParameter word(DoubleSupplier read, DoubleConsumer write) {
    return new UnitParameter(Kind.ENUMERATION, Measurand.Type.UINT16, () -> 0, read, write);
  }

  static UnitParameter real(IntSupplier decimals, DoubleSupplier read, DoubleConsumer write) {
    return new UnitParameter(Kind.REAL, Measurand.Type.INT16, decimals, read, write);
  }

  static double within(double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw Refusal.value();
    }
    return value;
  }
}
