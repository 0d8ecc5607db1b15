package thermotwin.analysis.plan;

import java.util.Optional;
import thermotwin.analysis.thermometry.Thermocouple;

/** What is wired to a channel, and so how the logger is set. */
public enum SensorType {
  B,
  E,
  J,
  K,
  N,
  R,
  S,
  T,
  PT100,
  /** Logged raw, and converted by the certificate or by gain and offset. */
  VOLTS,
  OHMS;

  public Optional<Thermocouple> thermocouple() {
    return name().length() == 1 ? Optional.of(Thermocouple.valueOf(name())) : Optional.empty();
  }

  public boolean isRaw() {
    return this == VOLTS || this == OHMS;
  }
}
