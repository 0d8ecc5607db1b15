package thermotwin.instruments.registermap.internal;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;

/**
 * What the emulator offers other clients, beyond the registers that the driver uses.
 *
 * @param unconfigured addresses that give a meaningless value in place of an exception
 * @param programmer where a Eurotherm 2000 keeps its programme
 */
public record Emulation(
    List<Register> registers, List<Span> unconfigured, @Nullable Programmer programmer) {
  private static final int MAX_REGISTERS = 2000;

  /** The first and last of a run of addresses. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Span(int first, int last) {
    public boolean contains(int address) {
      return address >= first && address <= last;
    }
  }

  /** The addresses of the programmer's state, its segment number and its programme. */
  public record Programmer(int state, int segment, int programme) {
    public Programmer {
      Require.between("state", state, 0, RegisterMap.LAST_ADDRESS);
      Require.between("segment", segment, 0, RegisterMap.LAST_ADDRESS);
      Require.between("programme", programme, 0, RegisterMap.LAST_ADDRESS);
    }
  }

  /** What a register is for. The first five only keep a number. */
  public enum Meaning {
    /** A whole number. */
    SETTING,
    /** A whole number that can be written only in configuration mode. */
    CONFIGURATION,
    /** A number with the display's decimals. */
    DISPLAYED,
    SECONDS,
    PERCENT,
    PROCESS,
    WORKING_SETPOINT,
    LOCAL_SETPOINT,
    REMOTE_SETPOINT,
    REMOTE_SELECTED,
    LOWEST_SETPOINT,
    HIGHEST_SETPOINT,
    OUTPUT,
    /** The output, which can be written in manual mode. */
    MANUAL_OUTPUT,
    MANUAL,
    /** The limit on the set-point's rate, a minute; 0 is none. */
    RAMP,
    RAMP_DISABLED,
    /** Bit 4 is manual mode, and bit 5 a broken sensor. */
    STATUS_WORD,
    UNIT_ADDRESS,
    /** 2 is configuration mode. */
    MODE,
    /** With 1, words have no decimals. */
    INTEGER_RESOLUTION
  }

  /**
   * One holding register.
   *
   * @param value at power-on
   * @param max the highest value that can be written; without it a kept number is read-only
   * @param decimals of a percentage
   */
  public record Register(
      int at,
      @JsonProperty(defaultValue = "setting") Meaning is,
      @JsonProperty(defaultValue = "0") double value,
      @JsonProperty(defaultValue = "0") double min,
      @Nullable Double max,
      @JsonProperty(defaultValue = "1") int decimals) {
    public Register {
      Require.between("at", at, 0, RegisterMap.LAST_ADDRESS);
      Require.between("decimals", decimals, 0, Decimals.MOST);
    }
  }

  public Emulation {
    Require.atMost("registers", registers.size(), MAX_REGISTERS);
    registers = List.copyOf(registers);
    unconfigured = List.copyOf(unconfigured);
  }
}
