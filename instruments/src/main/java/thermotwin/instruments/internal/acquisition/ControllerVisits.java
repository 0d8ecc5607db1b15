package thermotwin.instruments.internal.acquisition;

import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.store.internal.RunWriter;

/**
 * The cycle's side of the controller. A controller that answers promptly is waited for, so that its
 * display is of the scan's own moment and a twin repeats itself. One that has been slow or silent
 * is visited in the background until it is prompt again.
 */
final class ControllerVisits {
  /** A set-point, with the time of the latest scan and the median of its temperatures. */
  private record Order(double setpointC, double timeS, double measuredC) {}

  private record Visit(ControllerDriver.Reading reading, boolean late, boolean down) {}

  private final Lane lane;
  private final ControllerStation station;
  private final long graceNs;
  private final boolean timeWaits;
  private @Nullable CompletableFuture<Visit> inHand;
  private @Nullable Order owed;
  private double wantedC = Double.NaN;
  private int scansAtVisit;
  private boolean prompt = true;

  ControllerVisits(Lane lane, ControllerStation station, Request request) {
    this.lane = lane;
    this.station = station;
    graceNs = request.graceNs();
    timeWaits = request.timebase().waits();
  }

  /** Has the display put beside the latest scan, unless the controller is still busy. */
  void read(RunWriter run) {
    if (inHand == null) {
      visit(run, station::read);
    }
  }

  /** Accepts the set-point that {@link #drive} is to bring about. */
  void want(double setpointC) {
    station.checkAllowed(setpointC);
    wantedC = setpointC;
  }

  /** Follows a scan: sees to it that the controller has the wanted set-point. */
  void drive(RunWriter run, double timeS, DoubleSupplier measuredC) {
    if (!Double.isNaN(wantedC) && !station.hasSettledAt(wantedC)) {
      owed = new Order(wantedC, timeS, measuredC.getAsDouble());
      collect(run);
    }
  }

  /** Takes what a visit has brought, if one has ended, and begins any that is owed. */
  void collect(RunWriter run) {
    CompletableFuture<Visit> ended = inHand;
    if (ended != null && ended.isDone()) {
      inHand = null;
      Visit visit = Lane.outcome(ended);
      prompt = visit.down() ? prompt && !visit.late() : timeWaits || !visit.late();
      ControllerDriver.Reading reading = visit.reading();
      if (run.scans() == scansAtVisit && !reading.equals(ControllerDriver.Reading.NONE)) {
        run.controller(reading.displayC(), reading.setpointC(), false);
      }
    }
    Order order = owed;
    if (order != null && inHand == null) {
      owed = null;
      visit(
          run,
          () -> {
            station.drive(order.setpointC(), order.timeS(), order.measuredC());
            return ControllerDriver.Reading.NONE;
          });
    }
  }

  /** Takes the answer to a visit that is still in hand, and writes nothing more. */
  void finish(RunWriter run) {
    owed = null;
    if (inHand != null) {
      lane.await(inHand, Long.MAX_VALUE);
      collect(run);
    }
  }

  private void visit(RunWriter run, Supplier<ControllerDriver.Reading> task) {
    scansAtVisit = run.scans();
    long startNs = System.nanoTime();
    CompletableFuture<Visit> visit =
        lane.submit(
            () -> new Visit(task.get(), System.nanoTime() - startNs > graceNs, station.isDown()));
    inHand = visit;
    if (prompt) {
      lane.await(visit, timeWaits ? Long.MAX_VALUE : graceNs);
      collect(run);
    }
  }
}
