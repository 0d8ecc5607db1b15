package thermotwin.instruments.internal.driver;

import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.Thermocouple;

/** What a logger channel is set to measure. Temperatures are always taken in °C. */
public sealed interface ChannelFunction {
  default Unit unit() {
    return Unit.CELSIUS;
  }

  /** The unit as loggers append it to a reading. */
  default String unitName() {
    return unit() == Unit.CELSIUS ? "C" : unit() == Unit.VOLT ? "VDC" : "OHM";
  }

  /** The measurement function, which every maker spells as SCPI does. */
  default String function() {
    return "TEMP";
  }

  /** A thermocouple, on the logger's own junction sensor. */
  record Tc(Thermocouple type) implements ChannelFunction {
    @Override
    public String toString() {
      return "type " + type + " thermocouple, junction internal";
    }
  }

  /** A Pt100 on the IEC 60751 curve. */
  record Pt100(int wires) implements ChannelFunction {
    public Pt100 {
      if (wires < 2 || wires > 4) {
        throw new IllegalArgumentException("wires must be 2, 3 or 4, not " + wires);
      }
    }

    /** The SCPI name of a PRT with this many wires. */
    public String probe() {
      return wires == 4 ? "FRTD" : wires == 3 ? "TRTD" : "RTD";
    }

    @Override
    public String toString() {
      return wires + "-wire Pt100";
    }
  }

  /** DC voltage. */
  record Volts() implements ChannelFunction {
    @Override
    public Unit unit() {
      return Unit.VOLT;
    }

    @Override
    public String function() {
      return "VOLT:DC";
    }

    @Override
    public String toString() {
      return "DC volts";
    }
  }

  /** Resistance. */
  record Ohms(int wires) implements ChannelFunction {
    public Ohms {
      if (wires != 2 && wires != 4) {
        throw new IllegalArgumentException("wires must be 2 or 4, not " + wires);
      }
    }

    @Override
    public Unit unit() {
      return Unit.OHM;
    }

    @Override
    public String function() {
      return wires == 4 ? "FRES" : "RES";
    }

    @Override
    public String toString() {
      return wires + "-wire ohms";
    }
  }
}
