package thermotwin.instruments.emulator.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import thermotwin.instruments.emulator.Terminals;

/** The channels of a unit that measures all the time, as its owner set them up. */
public final class RecorderInputs {
  private final TwinClock offered;
  private final BenchClock clock;
  private final Terminals terminals;
  private final FrontEnd frontEnd;
  private final NavigableMap<Integer, Sweep> channels = new TreeMap<>();

  public RecorderInputs(
      BenchClock clock, Terminals terminals, FrontEnd frontEnd, List<ChannelSetup> setUp) {
    this.clock = clock;
    offered = new TwinClock(clock);
    this.terminals = terminals;
    this.frontEnd = frontEnd;
    setUp.forEach(this::set);
  }

  /** Sets a channel up, in place of how it was. */
  public void set(ChannelSetup setup) {
    channels.put(setup.channel(), new Sweep(frontEnd, List.of(setup)));
  }

  /** In ascending order. */
  public List<ChannelSetup> setUp() {
    return channels.values().stream().map(sweep -> sweep.channels().get(0)).toList();
  }

  /** The value at this instant: infinite for an overload, NaN if the channel is not set up. */
  public double read(int channel) {
    Sweep sweep = channels.get(channel);
    return sweep == null ? Double.NaN : sweep.readAt(terminals, clock.nowS(), 0);
  }

  /** Whether a channel's overload is a broken sensor's, rather than a value beyond its range. */
  public boolean isOpen(int channel) {
    Sweep sweep = channels.get(channel);
    boolean prt = sweep != null && sweep.channels().get(0).input() instanceof ChannelInput.PrtInput;
    return Double.isNaN(
        prt
            ? terminals.ohms(channel, 2, clock.nowS(), 1)
            : terminals.volts(channel, clock.nowS(), 1));
  }

  public TwinClock clock() {
    return offered;
  }
}
