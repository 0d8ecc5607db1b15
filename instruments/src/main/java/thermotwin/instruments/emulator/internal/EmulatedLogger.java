package thermotwin.instruments.emulator.internal;

import java.util.List;
import java.util.function.BiFunction;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.internal.device.Device;

/**
 * A logger model that can be emulated.
 *
 * @param id such as {@code keysight-34972a}
 * @param defaultPort where the real unit listens
 * @param vxi11 whether the real unit serves VXI-11
 */
public record EmulatedLogger(
    String id, int defaultPort, boolean vxi11, FrontEnd frontEnd, Factory factory) {

  /** Makes one unit. */
  public interface Factory {
    /**
     * {@code setUp} is how its owner left a recorder; a unit that its client sets up ignores it.
     */
    Device create(BenchClock clock, Terminals terminals, List<ChannelSetup> setUp);
  }

  /** One that its client sets up. */
  public static EmulatedLogger scanning(
      String id,
      int defaultPort,
      boolean vxi11,
      FrontEnd frontEnd,
      BiFunction<BenchClock, Terminals, Device> factory) {
    return new EmulatedLogger(
        id,
        defaultPort,
        vxi11,
        frontEnd,
        (clock, terminals, setUp) -> factory.apply(clock, terminals));
  }
}
