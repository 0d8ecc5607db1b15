package thermotwin.twin.internal.sensor;

import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.spec.PressureSensor;

/** A pressure transmitter, whose own lag is too short to matter. */
final class PressureSource implements SignalSource {
  private final PressureSensor sensor;
  private final Plant plant;
  private double beforeKpa;
  private double nowKpa;

  PressureSource(PressureSensor sensor, Plant plant) {
    this.sensor = sensor;
    this.plant = plant;
    nowKpa = plant.pressureKpa();
    beforeKpa = nowKpa;
  }

  @Override
  public void step(double stepS) {
    beforeKpa = nowKpa;
    nowKpa = plant.pressureKpa();
  }

  @Override
  public double volts(Moment moment) {
    double kpa = beforeKpa + (nowKpa - beforeKpa) * moment.fraction();
    return (kpa + sensor.errorKpa()) / sensor.kpaPerVolt();
  }

  @Override
  public double ohms(Moment moment, int wires) {
    return Double.NaN;
  }

  @Override
  public double trueCelsius() {
    return Double.NaN;
  }
}
