package thermotwin.twin.internal.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.equipment.Spot;
import thermotwin.twin.internal.sensor.Tip;
import thermotwin.twin.spec.Control;
import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Segment;
import thermotwin.twin.spec.Sensor;

/** The equipment's controller: a programme, a ramp, a loop for each zone, and a latching trip. */
public final class Controller {
  /** At worst, a drifting control sensor loses this much an hour, up to a limit. */
  private static final double WORST_DRIFT_K_PER_H = 10;

  private static final double MAX_DRIFT_K = 50;

  private final Control control;
  private final Site site;
  private final double sign;
  private final double aimAboveK;
  private final Tip[] sensors;
  private final @Nullable Tip tripSensor;
  private final Loop[] loops;
  private final double[] powers;

  private List<Segment> programme = List.of();
  private int nextSegment;
  private double nextSegmentS;
  private boolean active;
  private boolean tripped;
  private double setpointCelsius;
  private double workingCelsius;
  private double rampKPerMin;

  public Controller(Equipment equipment, Plant plant, Site site) {
    control = equipment.control();
    this.site = site;
    sign = equipment.cools() ? -1 : 1;
    aimAboveK = plant.aimAboveK();
    int zones = control.zones().size();
    sensors = new Tip[zones];
    loops = new Loop[zones];
    powers = new double[zones];
    for (int zone = 0; zone < zones; zone++) {
      Spot spot = plant.spot(control.sensorPositionM(zone, equipment.sizeM()), Sensor.Mount.FLUID);
      sensors[zone] = new Tip(control.zones().get(zone).probe(), spot, 0, site.roomKelvin());
      loops[zone] = new Loop(control);
    }
    Control.Trip trip = control.trip();
    if (trip == null) {
      tripSensor = null;
    } else {
      Point position = trip.positionM() != null ? trip.positionM() : equipment.sizeM().times(0.5);
      tripSensor =
          new Tip(trip.probe(), plant.spot(position, Sensor.Mount.FLUID), 0, site.roomKelvin());
    }
    rampKPerMin = control.rampKPerMin();
    setpointCelsius = displayCelsius(0, 1);
    workingCelsius = setpointCelsius;
  }

  /** Starts a programme in place of any other. An empty one changes nothing else. */
  public void run(double timeS, List<Segment> segments) {
    programme = List.copyOf(segments);
    nextSegment = 0;
    nextSegmentS = timeS;
    follow(timeS);
  }

  public void setRamp(double kPerMin) {
    rampKPerMin = kPerMin;
  }

  public void resetTrip() {
    tripped = false;
  }

  /** Each zone's power, from 0 to 1, for the step that starts now. */
  public double[] decide(double timeS, double stepS) {
    follow(timeS);
    boolean working = active && site.powered() && !tripped;
    if (working) {
      double reachK = rampKPerMin == 0 ? Double.POSITIVE_INFINITY : rampKPerMin / 60 * stepS;
      workingCelsius =
          Math.min(Math.max(setpointCelsius, workingCelsius - reachK), workingCelsius + reachK);
    } else {
      // A ramp sets out from the temperature at which the controller finds the equipment.
      workingCelsius = displayCelsius(0, 1);
    }
    double badTuning = site.severity(Fault.Kind.BAD_TUNING);
    double untripped = shareBeforeTrip();
    for (int zone = 0; zone < loops.length; zone++) {
      if (working) {
        loops[zone].update(
            sign * (workingCelsius + aimAboveK), sign * displayCelsius(zone, 1), stepS, badTuning);
      } else {
        loops[zone].switchOff();
      }
      powers[zone] = loops[zone].power(timeS, stepS) * untripped;
    }
    tripped |= untripped < 1;
    return powers;
  }

  /** Lets the sensors follow the step that the equipment has just made. */
  public void sense(double stepS) {
    for (Tip sensor : sensors) {
      sensor.step(stepS, site.roomKelvin());
    }
    if (tripSensor != null) {
      tripSensor.step(stepS, site.roomKelvin());
      tripped |= tripMarginK(1) <= 0;
    }
  }

  /**
   * The share of the coming step before the trip's sensor, on its present course, is at its limit.
   */
  private double shareBeforeTrip() {
    double marginK = tripMarginK(1);
    double closingK = tripMarginK(0) - marginK;
    return marginK <= 0 ? 0 : closingK > marginK ? marginK / closingK : 1;
  }

  private double tripMarginK(double fraction) {
    Control.Trip trip = control.trip();
    return trip == null || tripSensor == null
        ? Double.MAX_VALUE
        : sign * (trip.celsius() - tripSensor.celsius(fraction));
  }

  private void follow(double timeS) {
    while (nextSegment < programme.size() && timeS >= nextSegmentS) {
      Segment segment = programme.get(nextSegment++);
      setpointCelsius = segment.celsius();
      nextSegmentS += segment.minutes() * 60;
      active = true;
    }
  }

  /** What a zone displays, at a fraction of the last step. */
  public double displayCelsius(int zone, double fraction) {
    double celsius = sensors[zone].celsius(fraction) + control.zones().get(zone).errorK();
    Fault drift = site.faults().inZone(Fault.Kind.CONTROL_DRIFT, zone, site.timeS());
    if (drift == null) {
      return celsius;
    }
    double hours = site.timeS() / 3600 - drift.fromMin() / 60;
    return celsius - Math.min(WORST_DRIFT_K_PER_H * drift.strength() * hours, MAX_DRIFT_K);
  }

  public double output(int zone) {
    return loops[zone].output();
  }

  public double setpointCelsius() {
    return setpointCelsius;
  }

  public double workingCelsius() {
    return workingCelsius;
  }

  public double rampKPerMin() {
    return rampKPerMin;
  }

  public boolean tripped() {
    return tripped;
  }
}
