package thermotwin.instruments.internal.graphtec;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.graphtec.driver.GraphtecProtocol;
import thermotwin.instruments.internal.graphtec.emulator.Gl840;

/** The Graphtec GL840 and GL820. */
public final class GraphtecFamily implements Family {
  @Override
  public String name() {
    return "graphtec";
  }

  @Override
  public Optional<Protocol> protocol() {
    return Optional.of(new GraphtecProtocol());
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return List.of(
        new EmulatedLogger(
            "graphtec-gl840", GraphtecProtocol.PORT, false, Gl840.FRONT_END, Gl840::new));
  }
}
