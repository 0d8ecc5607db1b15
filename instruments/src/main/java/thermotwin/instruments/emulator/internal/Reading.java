package thermotwin.instruments.emulator.internal;

import thermotwin.instruments.emulator.ChannelSetup;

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
}
