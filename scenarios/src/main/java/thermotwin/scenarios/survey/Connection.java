package thermotwin.scenarios.survey;

import java.util.Map;

/** What a survey talks to. */
public sealed interface Connection {
  /**
   * The scenario's twin, started for this survey and reached over loopback sockets.
   *
   * @param speed twin seconds a second, at most; infinite for as fast as scans are drained
   */
  record ToTwin(long seed, double speed) implements Connection {
    public static ToTwin seeded(long seed) {
      return new ToTwin(seed, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Instruments that are there already, real or served.
   *
   * @param addresses by role, in place of those in the plan
   * @param resume continue the run in the folder
   */
  record ToInstruments(Map<String, String> addresses, boolean resume) implements Connection {
    public ToInstruments {
      addresses = Map.copyOf(addresses);
    }
  }
}
