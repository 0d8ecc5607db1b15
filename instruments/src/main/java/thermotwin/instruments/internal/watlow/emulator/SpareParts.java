package thermotwin.instruments.internal.watlow.emulator;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDialect;
import thermotwin.instruments.internal.scpi.Stored;
import thermotwin.instruments.internal.scpi.Syntax;

/**
 * What an F4T has beside the furnace's loop, all wired to nothing: event outputs, a second loop
 * whose value is always at its set-point, and profiles, of which the only one is a soak.
 */
final class SpareParts {
  private static final int EVENT_OUTPUTS = 7;
  private static final int PROFILES = 40;
  private static final int STEPS = 50;

  private final boolean[] outputs = new boolean[EVENT_OUTPUTS + 1];
  private final Map<String, String> loop2 =
      new HashMap<>(
          Map.of(
              "ERRor", "NONE",
              "SPOint", "50.00",
              "IDLE", "50.00",
              "RACTion", "OFF",
              "RSCale", "MINUTES",
              "RRATe", "1.00",
              "RTIMe", "0.00"));

  SpareParts(CommandTable commands) {
    commands.action(
        "OUTPut#[:STATe] <state>",
        call -> outputs[call.suffix(EVENT_OUTPUTS)] = call.get(0).flag());
    commands.query("OUTPut#[:STATe]?", call -> outputs[call.suffix(EVENT_OUTPUTS)] ? "ON" : "OFF");
    commands.query("OUTPut#:NAME?", call -> Replies.quoted("Event " + call.suffix(EVENT_OUTPUTS)));
    Stored<Integer> profile =
        commands.stored("PROGram:NUMBer", Syntax.integer(1, PROFILES, ScpiDialect.plain()), 1);
    commands.stored("PROGram:STEP", Syntax.integer(1, STEPS, ScpiDialect.plain()), 1);
    commands.query("PROGram:NAME?", call -> Replies.quoted(profile.get() == 1 ? "Soak" : ""));
    commands.stored(
        "PROGram[:SELected]:STATe", Syntax.choice("START", "STOP", "PAUSE", "RESUME"), "STOP");
  }

  String loop2(String keyword) {
    return Objects.requireNonNull(loop2.get(keyword.equals("PVALue") ? "SPOint" : keyword));
  }

  void setLoop2(String keyword, Argument value) {
    loop2.put(
        keyword,
        switch (keyword) {
          case "RACTion" -> value.choice("OFF", "STARTUP", "SETPOINT", "BOTH");
          case "RSCale" -> value.choice("MINUTES", "HOURS");
          default -> Replies.fixed(value.number(0, 99_999), 2);
        });
  }
}
