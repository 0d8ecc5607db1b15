package thermotwin.instruments.internal.driver;

import java.util.HashSet;
import java.util.Set;

/**
 * Makes sure, once all is set, that a SCPI logger was not reset on the way. That would leave the
 * later settings in place and the channels measuring volts, which would be taken for temperatures.
 */
public final class SetUpCheck {
  private SetUpCheck() {}

  /** Asks one channel of each kind what it measures. A unit that does not tell passes. */
  public static void functions(Scpi scpi, ScanSetup setup) {
    Set<ChannelFunction> asked = new HashSet<>();
    for (ScanSetup.Input input : setup.inputs()) {
      if (!(input.sensor() instanceof ChannelFunction.Volts) && asked.add(input.sensor())) {
        String query = "FUNC? (@" + input.number() + ")";
        String function =
            scpi.ifAnswered(() -> Confirm.twice(scpi.link(), () -> scpi.query(query))).orElse("");
        if (function.contains("VOLT")) {
          throw scpi.link().garbled(function);
        }
      }
    }
  }
}
