package thermotwin.instruments.internal.keithley.emulator;

import java.util.List;
import thermotwin.instruments.emulator.internal.MeasurementFunction;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Syntax;

/** The DAQ6510's settings of each function, beyond those that it shares with the 2700. */
final class Functions6510 {
  private static final String SENSE = "[SENSe#:]";

  private Functions6510() {}

  static void add(CommandTable commands, MultiplexerChannels channels) {
    channels.query(SENSE + "FUNCtion[:ON]?", channel -> channel.quantity.shortName(true));
    commands.action(SENSE + "AZERo:ONCE", call -> {});
    for (MeasurementFunction quantity : MeasurementFunction.values()) {
      addRelativeOffset(channels, SENSE + quantity.header() + ":RELative");
      addSettingsWithoutEffect(channels, quantity.header());
    }
    for (MeasurementFunction alternating :
        List.of(MeasurementFunction.AC_VOLTS, MeasurementFunction.AC_AMPERES)) {
      channels.kept(
          SENSE + alternating.header() + ":DETector:BANDwidth",
          Syntax.integer(3, 300, ScpiDialect.plain()),
          3);
    }
    String volts = SENSE + MeasurementFunction.DC_VOLTS.header();
    channels.kept(volts + ":INPutimpedance", Syntax.choice("MOHM10", "AUTO"), "MOHM10");
    channels.kept(volts + ":UNIT", Syntax.choice("VOLT"), "VOLT");
  }

  private static void addRelativeOffset(MultiplexerChannels channels, String header) {
    channels.setting(
        header,
        Syntax.number(-1e9, 1e9, 0, Daq6510::number),
        channel -> 0 - channel.offset,
        (channel, value) -> channel.offset = -value);
    channels.setting(
        header + ":STATe",
        Syntax.flag(),
        channel -> channel.scaled,
        (channel, on) -> channel.scaled = on);
  }

  private static void addSettingsWithoutEffect(MultiplexerChannels channels, String function) {
    Syntax<String> onOffOrAuto =
        new Syntax<>(p -> p.is("AUTO") ? "AUTO" : p.flag() ? "ON" : "OFF", state -> state);
    channels.kept(SENSE + function + ":OCOMpensated", onOffOrAuto, "AUTO");
    channels.kept(SENSE + function + ":DELay:AUTO", Syntax.flag(), true);
    channels.kept("DISPlay:" + function + ":DIGits", Syntax.integer(3, 6, ScpiDialect.plain()), 6);
    channels.kept("CALCulate#:" + function + ":LIMit#:STATe", Syntax.flag(), false);
    // Math would change the readings and is not emulated, so it can only be switched off.
    channels.kept(
        "CALCulate#:" + function + ":MATH:STATe",
        new Syntax<>(
            p -> {
              if (p.flag()) {
                throw ScpiError.ILLEGAL_VALUE.exception();
              }
              return false;
            },
            Replies::flag),
        false);
  }
}
