package thermotwin.instruments.internal.acquisition;

import static thermotwin.instruments.internal.driver.Scpi.decimal;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.internal.Drivers;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.ControllerDriver.Reading;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.RunInstrument;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;

/** The controller in a run. Every set-point passes through here, and so do the rules on them. */
final class ControllerStation {
  /** Some controllers keep the set-point in EEPROM that is good for 100,000 writes. */
  private static final int MAX_WRITES_IN_A_RUN = 100;

  private static final int MAX_WRITES_OF_ONE_VALUE = 5;

  private final Link link;
  private final Journal journal;
  private final Request.@Nullable DriveLimits limits;
  private final ControllerDriver driver;
  private final Identity identity;
  private final Outage outage;
  private Decision.@Nullable Drive pending;
  private double requestedC = Double.NaN;
  private int attempts;
  private int writes;

  ControllerStation(Link link, Request.Controller request, Journal journal) {
    this.link = link;
    this.journal = journal;
    limits = request.drive();
    Drivers.Connected found =
        Outage.atSetUp(link, () -> Drivers.controller(link, request.named(), journal::warn));
    driver = found.driver();
    identity = found.identity();
    outage = new Outage(link, journal);
  }

  RunInstrument instrument() {
    return new RunInstrument(link.role(), link.address().text(), identity);
  }

  /** Reads the controller. While it is out of reach the survey goes on without its readings. */
  Reading read() {
    if (outage.isDown() && outage.retryInNs() > 0) {
      return Reading.NONE;
    }
    try {
      if (outage.isDown()) {
        Identity found = driver.connect();
        if (!found.equals(identity)) {
          throw link.garbled(found.toString());
        }
        outage.reconnected();
      }
      Reading reading = driver.read();
      outage.worked();
      return reading;
    } catch (LinkException e) {
      outage.failed(e);
      return Reading.NONE;
    }
  }

  /** Accepts a set-point for {@link #writePending}. Asking again for the last one does nothing. */
  void request(Decision.Drive drive) {
    double setpointC = drive.setpointC();
    if (limits == null) {
      throw new InputException("a set-point is written only with --drive");
    }
    if (!(setpointC >= limits.minC() && setpointC <= limits.maxC())) {
      throw new InputException(
          "the set-point "
              + setpointC
              + " °C is outside the limits of "
              + decimal(limits.minC())
              + " to "
              + decimal(limits.maxC())
              + " °C, and was not written");
    }
    if (setpointC != requestedC) {
      requestedC = setpointC;
      pending = drive;
      attempts = 0;
    }
  }

  /** Writes the requested set-point unless the controller has it already, and reads it back. */
  void writePending(DoubleSupplier measuredC) {
    Decision.Drive drive = pending;
    if (drive == null) {
      return;
    }
    driver.compareWith(measuredC.getAsDouble());
    Reading reading = read();
    if (!outage.isDown() && !holds(reading, drive)) {
      write(drive, reading);
      reading = read();
    }
    if (holds(reading, drive)) {
      pending = null;
    }
  }

  private boolean holds(Reading reading, Decision.Drive drive) {
    return Math.abs(reading.setpointC() - drive.setpointC()) <= 0.51 * driver.resolutionK();
  }

  private void write(Decision.Drive drive, Reading before) {
    if (++attempts > MAX_WRITES_OF_ONE_VALUE) {
      throw new InstrumentException(
          link
              + " keeps its set-point at "
              + before.setpointC()
              + " °C and will not take "
              + decimal(drive.setpointC())
              + " °C; check its set-point limits, its write protection and whether a programme is running");
    }
    if (++writes > MAX_WRITES_IN_A_RUN) {
      throw new InstrumentException(
          "more than "
              + MAX_WRITES_IN_A_RUN
              + " set-points in one run would wear out the memory of "
              + link);
    }
    journal.event(
        Event.Kind.SETPOINT, "set-point " + decimal(drive.setpointC()) + " °C sent to " + link);
    try {
      driver.write(drive.setpointC());
    } catch (LinkException e) {
      outage.failed(e);
    }
  }
}
