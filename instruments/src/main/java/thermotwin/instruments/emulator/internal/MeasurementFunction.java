package thermotwin.instruments.emulator.internal;

import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.Mnemonic;
import thermotwin.instruments.internal.scpi.ScpiError;

/** A logger's measurement functions, each with its header and its highest range. */
public enum MeasurementFunction {
  TEMPERATURE("TEMPerature", 1),
  DC_VOLTS("VOLTage[:DC]", 1000),
  AC_VOLTS("VOLTage:AC", 1000),
  OHMS("RESistance", 1e8),
  FOUR_WIRE_OHMS("FRESistance", 1e8),
  DC_AMPERES("CURRent[:DC]", 3),
  AC_AMPERES("CURRent:AC", 3),
  FREQUENCY("FREQuency", 1e6),
  PERIOD("PERiod", 1);

  private final String header;
  private final double topRange;

  MeasurementFunction(String header, double topRange) {
    this.header = header;
    this.topRange = topRange;
  }

  /** The function that a string such as {@code "VOLT:DC"} names. */
  public static MeasurementFunction named(Argument name) {
    for (MeasurementFunction quantity : values()) {
      if (Mnemonic.matches(quantity.header, name.string())) {
        return quantity;
      }
    }
    throw ScpiError.ILLEGAL_VALUE.exception();
  }

  public String header() {
    return header;
  }

  /** The short name, with or without the optional {@code :DC}. */
  public String shortName(boolean withDc) {
    return header.replace("[:DC]", withDc ? ":DC" : "").replaceAll("[a-z]", "");
  }

  public double topRange() {
    return topRange;
  }

  /** The lowest decade range that holds the value that a client expects. */
  public double rangeFor(Argument expected) {
    double size = Math.abs(expected.is("MINimum") ? 0 : expected.number(-topRange, topRange));
    double range = this == OHMS || this == FOUR_WIRE_OHMS ? 100 : isCurrent() ? 0.01 : 0.1;
    while (range < size) {
      range *= 10;
    }
    return Math.min(range, topRange);
  }

  boolean isCurrent() {
    return this == DC_AMPERES || this == AC_AMPERES;
  }
}
