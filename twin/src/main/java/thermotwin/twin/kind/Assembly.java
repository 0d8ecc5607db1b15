package thermotwin.twin.kind;

import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;

/**
 * Takes the parts of a thermal network: C·dT/dt at each mass is the heat from its heaters and its
 * paths. The twin adds the controller, the mains, the sensors and the faults {@code power-cut},
 * {@code bad-tuning}, {@code control-drift} and {@code failed-element}. Plug-ins use this
 * interface, and do not implement it.
 */
public interface Assembly {
  /** One temperature of this assembly. */
  interface Node {}

  /** Its temperature is the twin's {@code ambient}. */
  Node room();

  /** A body of one temperature, which starts at the equipment's {@code startCelsius}. */
  Node mass(double capacityJPerK);

  /** Conduction or convection: G·(T₁ − T₂). */
  void conduction(Node one, Node other, double wattsPerKelvin);

  /** Conduction that a fault adds in proportion to its severity, as an open lid does. */
  void conductionDuring(Fault.Kind fault, Node one, Node other, double wattsPerKelvin);

  /** Grey radiation: σ·A·(T₁⁴ − T₂⁴), where A includes the emissivities and the view factor. */
  void radiation(Node one, Node other, double exchangeAreaM2);

  /**
   * Puts a control zone's output into a mass.
   *
   * @param zone counted from 0
   * @param powerW at full output; negative in equipment that {@link Equipment#cools}
   */
  void heater(int zone, Node mass, double powerW);

  /**
   * Says where a node is. Every sensor, the controller's too, reads the nearest node so placed.
   *
   * @param filmWPerM2K the heat transfer onto a sensor's tip there, which sets its lag: about 20 in
   *     still air, and 1000 in a liquid or a close-fitting well
   */
  void place(Node node, Point positionM, double filmWPerM2K);
}
