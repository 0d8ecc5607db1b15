package thermotwin.twin.internal.sensor;

import static thermotwin.analysis.thermometry.TemperatureUnit.ZERO_CELSIUS_KELVIN;

import thermotwin.analysis.thermometry.Prt;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.noise.Noise;
import thermotwin.twin.internal.radiation.Radiometer;
import thermotwin.twin.internal.radiation.Scene;
import thermotwin.twin.spec.RadiationThermometer;

/** A radiation thermometer's output, or else the Pt100 on its detector. */
final class RadiationSource implements SignalSource {
  /** A detector's heater loses control this close to its set-point. */
  private static final double OWN_WARMTH_K = 1;

  private final RadiationThermometer thermometer;
  private final boolean internal;
  private final Radiometer radiometer;
  private final Plant plant;
  private final Site site;
  private final Noise noise;
  private final Lag body;
  private Scene before;
  private Scene now;

  RadiationSource(RadiationThermometer thermometer, boolean internal, Plant plant, Site site) {
    this.thermometer = thermometer;
    this.internal = internal;
    this.plant = plant;
    this.site = site;
    radiometer = new Radiometer(thermometer);
    noise = site.noise().stream("radiation thermometer").stream(thermometer.channel());
    now = plant.scene();
    before = now;
    body = new Lag(radiometer.unheatedCelsius(now, site.roomKelvin()));
  }

  @Override
  public void step(double stepS) {
    before = now;
    now = plant.scene();
    body.step(
        radiometer.unheatedCelsius(now, site.roomKelvin()), stepS / thermometer.detector().lagS());
  }

  @Override
  public double volts(Moment moment) {
    if (internal) {
      return 0;
    }
    double fraction = moment.fraction();
    Scene scene =
        new Scene(
            before.kelvin() + (now.kelvin() - before.kelvin()) * fraction,
            now.emissivity(),
            now.diameterMm(),
            now.rimK(),
            now.surroundKelvin(),
            now.surroundMm());
    double scatter =
        thermometer.noisePercent() / 100 * noise.normal(Math.round(moment.timeS() * 1000));
    return radiometer.volts(scene, detectorCelsius(fraction), moment.timeS() / 86_400)
        * (1 + scatter);
  }

  @Override
  public double ohms(Moment moment, int wires) {
    return internal ? Prt.PT100.ohmsAt(detectorCelsius(moment.fraction())) : Double.NaN;
  }

  @Override
  public double trueCelsius() {
    return internal ? detectorCelsius(1) : now.kelvin() - ZERO_CELSIUS_KELVIN;
  }

  private double detectorCelsius(double fraction) {
    Double held = thermometer.detector().stabilisedCelsius();
    return held == null ? body.at(fraction) : Math.max(held, body.at(fraction) + OWN_WARMTH_K);
  }
}
