package thermotwin.instruments.internal.watlow.driver;

import java.util.Locale;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.Scpi;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.LinkException;

/**
 * Loop 1 of a Watlow F4T. Commands are in long form, as every known client sends them. It is not
 * known to keep an error queue, so the caller reads a written set-point back; what it then gets is
 * the set-point in force, which trails the target during a ramp.
 */
public final class WatlowDriver implements ControllerDriver {
  private static final String LOOP = ":SOURCE:CLOOP1:";

  private final Scpi scpi;
  private boolean asksForErrors = true;
  private boolean tellsErrors;
  private boolean inError;

  public WatlowDriver(Scpi scpi) {
    this.scpi = scpi;
  }

  @Override
  public Identity connect() {
    return scpi.connect();
  }

  /**
   * The unit on the wire is a setting of its own, which may be °F while the screen shows °C. It is
   * asked each time and never changed, since the site's other software may depend on it.
   */
  private TemperatureUnit unit() {
    String reply = scpi.query(":UNIT:TEMPERATURE?");
    return switch (reply.replace("\"", "").toUpperCase(Locale.ROOT)) {
      case "C", "CEL", "CELSIUS" -> TemperatureUnit.C;
      case "F", "FAR", "FAHRENHEIT" -> TemperatureUnit.F;
      default -> throw scpi.link().garbled(reply);
    };
  }

  @Override
  public Reading read() {
    TemperatureUnit unit = unit();
    double displayC = celsius("PVALUE?", unit);
    double setpointC = celsius("SPOINT?", unit);
    return new Reading(hasInputError() ? Double.NaN : displayC, setpointC);
  }

  /** While its input is in error, the value that it gives is no measurement. */
  private boolean hasInputError() {
    String reply = asksForErrors ? inputError() : "NONE";
    if (!reply.equals("NONE") && !reply.equals("ERROR")) {
      throw scpi.link().garbled(reply);
    }
    if (reply.equals("ERROR") && !inError) {
      scpi.warn(
          "it reports an error at its input (a broken control sensor?), so it has no display");
    }
    inError = reply.equals("ERROR");
    return inError;
  }

  private String inputError() {
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        String reply = scpi.query(LOOP + "ERROR?");
        tellsErrors = true;
        return reply.replace("\"", "").toUpperCase(Locale.ROOT);
      } catch (LinkException e) {
        if (tellsErrors || e.kind() != LinkException.Kind.SILENT) {
          throw e;
        }
        scpi.connect();
      }
    }
    asksForErrors = false;
    scpi.warn("it does not tell the state of its input, so a broken sensor may go unnoticed");
    return "NONE";
  }

  private double celsius(String query, TemperatureUnit unit) {
    return ControllerDriver.celsius(RawSweep.measured(scpi.queryNumber(LOOP + query)), unit);
  }

  @Override
  public void write(double setpointC) {
    TemperatureUnit unit = unit();
    scpi.send(LOOP + "SPOINT " + Scpi.decimal(unit.fromCelsius(setpointC)));
  }

  @Override
  public double resolutionK() {
    return 0.1;
  }
}
