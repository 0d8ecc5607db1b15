package thermotwin.instruments.emulator.internal;

import java.util.List;
import java.util.function.Function;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.Syntax;

/** Commands for a logger's inputs that several makers have, each under a header of its own. */
public final class InputCommands {
  private final MultiplexerChannels channels;
  private final Function<Double, String> number;

  /** {@code number} is how the model writes a value in a reply. */
  public InputCommands(MultiplexerChannels channels, Function<Double, String> number) {
    this.channels = channels;
    this.number = number;
  }

  /** Adds the integration time of each function, in mains cycles and in seconds. */
  public void addIntegration(String root, Syntax<Double> cycles) {
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String header = root + quantity.header();
      channels.setting(
          header + ":NPLCycles", cycles, c -> c.cycles, (c, count) -> c.cycles = count);
      channels.setting(
          header + ":APERture",
          Syntax.number(1e-5, 4, 0.02, number),
          c -> c.cycles / 50,
          (c, seconds) -> c.cycles = seconds * 50);
    }
  }

  /** Adds {@code FUNCtion}, and the range of each function. */
  public void addFunctions(String root, boolean namesWithDc) {
    channels.setting(
        root + "FUNCtion[:ON]",
        new Syntax<>(
            MeasurementFunction::named,
            quantity -> Replies.quoted(quantity.shortName(namesWithDc))),
        channel -> channel.quantity,
        (channel, quantity) -> channel.quantity = quantity,
        (listed, quantity) -> channels.requireCapable(listed, quantity));
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      String header = root + quantity.header();

      if (quantity != MeasurementFunction.TEMPERATURE) {
        channels.setting(
            header + ":RANGe:AUTO", Syntax.flag(), c -> c.autoRange, (c, on) -> c.autoRange = on);
        channels.setting(
            header + ":RANGe[:UPPer]",
            new Syntax<>(quantity::rangeFor, number),
            channel -> channel.range,
            (channel, range) -> {
              channel.range = range;
              channel.autoRange = false;
            });
      }
    }
  }

  /** Adds Mx+B scaling, under the headers that Keysight and Fluke share. */
  public void addScaling() {
    String root = "CALCulate:SCALe:";
    channels.setting(
        root + "GAIN", Syntax.number(-1e15, 1e15, 1, number), c -> c.gain, (c, m) -> c.gain = m);
    channels.setting(
        root + "OFFSet",
        Syntax.number(-1e15, 1e15, 0, number),
        c -> c.offset,
        (c, b) -> c.offset = b);
    channels.setting(root + "STATe", Syntax.flag(), c -> c.scaled, (c, on) -> c.scaled = on);
    channels.kept(root + "UNIT", Syntax.text(3), "VDC");
  }

  /** Adds the settling time before a measurement. */
  public void addDelay(String header, double maxS) {
    channels.setting(
        header, Syntax.number(0, maxS, 0, number), c -> c.delayS, (c, s) -> c.delayS = s);
  }

  /** Adds the detection of an open thermocouple. */
  public void addOpenCheck(String header) {
    channels.setting(header, Syntax.flag(), c -> c.openCheck, (c, on) -> c.openCheck = on);
  }

  /** Adds the choice of junction and its fixed temperature, as Keysight and Fluke spell them. */
  public void addJunction(String header) {
    channels.setting(
        header + ":TYPE",
        Syntax.choice(List.of(ChannelInput.Junction.values()), "INTernal", "FIXed", "EXTernal"),
        c -> c.junction,
        (c, junction) -> c.junction = junction);
    channels.setting(
        header,
        Syntax.number(-20, 80, 0, number),
        c -> c.fixedJunctionCelsius,
        (c, celsius) -> c.fixedJunctionCelsius = celsius);
  }

  /** Adds the query of the logger's own junction sensors. */
  public void addJunctionReading(BenchClock clock, Terminals terminals) {
    channels.query(
        "[SENSe:]TEMPerature:RJUNction?",
        c -> number.apply(terminals.junctionCelsius(c.channel, clock.nowS())));
  }

  /** The eight letter types. */
  public static Syntax<Thermocouple> thermocoupleTypes() {
    List<Thermocouple> types = List.of(Thermocouple.values());
    return Syntax.choice(types, types.stream().map(Thermocouple::name).toArray(String[]::new));
  }
}
