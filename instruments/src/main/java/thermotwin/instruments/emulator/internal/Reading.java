package thermotwin.instruments.emulator.internal;

/**
 * A reading in a logger's memory.
 *
 * @param value infinite for an overload
 * @param timeS when it was taken, on the bench clock
 */
public record Reading(ChannelSetup setup, double value, double timeS) {
  public int channel() {
    return setup.channel();
  }

  /** The usual SCPI name of the unit, such as C, VDC or OHM. */
  public String unit() {
    if (setup.input() instanceof ChannelInput.NoSignal other) {
      return other.unit();
    }
    if (setup.input() instanceof ChannelInput.VoltsInput) {
      return "VDC";
    }
    return setup.input() instanceof ChannelInput.OhmsInput ? "OHM" : setup.unit().name();
  }
}
