package thermotwin.twin.internal.equipment;

import static thermotwin.analysis.thermometry.TemperatureUnit.ZERO_CELSIUS_KELVIN;

import org.jspecify.annotations.Nullable;
import thermotwin.twin.internal.fault.FaultSchedule;
import thermotwin.twin.internal.noise.Noise;
import thermotwin.twin.internal.noise.Wander;
import thermotwin.twin.spec.Ambient;
import thermotwin.twin.spec.Fault;

/** What surrounds the equipment during the present step: the room, the mains, and any faults. */
public final class Site {
  private static final double DAY_S = 86_400;
  private static final double WARMEST_HOUR = 15;

  private final Ambient ambient;
  private final FaultSchedule faults;
  private final Noise noise;
  private final Wander room;
  private final Wander mains;
  private double timeS;
  private double roomKelvin;
  private double mainsPower;

  public Site(Ambient ambient, FaultSchedule faults, Noise noise) {
    this.ambient = ambient;
    this.faults = faults;
    this.noise = noise;
    room = new Wander(noise.stream("room"), 900);
    mains = new Wander(noise.stream("mains"), 120);
    moveTo(0);
  }

  /** Sets the time, which for a step is its middle. */
  public void moveTo(double newTimeS) {
    timeS = newTimeS;
    double days = timeS / DAY_S + (ambient.startHour() - WARMEST_HOUR) / 24;
    roomKelvin =
        ZERO_CELSIUS_KELVIN
            + ambient.celsius()
            + ambient.dailySwingK() * Math.cos(2 * Math.PI * days)
            + ambient.wanderK() * room.at(timeS);
    double voltage = 1 + ambient.mainsPercent() / 100 * mains.at(timeS);
    mainsPower = faults.acts(Fault.Kind.POWER_CUT, timeS) ? 0 : voltage * voltage;
  }

  public double timeS() {
    return timeS;
  }

  public double roomKelvin() {
    return roomKelvin;
  }

  /** A resistive load's power over its rating; 0 in a power cut. */
  public double mainsPower() {
    return mainsPower;
  }

  public boolean powered() {
    return mainsPower > 0;
  }

  public FaultSchedule faults() {
    return faults;
  }

  public double severity(Fault.Kind kind) {
    return faults.severity(kind, timeS);
  }

  /** The share of a zone's elements that has not failed; zones count from 0. */
  public double workingShare(int zone) {
    Fault failed = faults.inZone(Fault.Kind.FAILED_ELEMENT, zone, timeS);
    return failed == null ? 1 : 1 - failed.strength();
  }

  /** The source of every disturbance that a survey's seed redraws. */
  public Noise noise() {
    return noise;
  }

  /** A draught's present strength over its mean. It is log-normal, so never negative. */
  public double gust(Wander draught) {
    double spread = ambient.gusts();
    return Math.exp(spread * (draught.at(timeS) - spread / 2));
  }

  /** The temperature at which a thing starts: the one given, or the room's. */
  public double startKelvin(@Nullable Double celsius) {
    return celsius != null ? celsius + ZERO_CELSIUS_KELVIN : roomKelvin;
  }
}
