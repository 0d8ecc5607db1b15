package thermotwin.twin.internal.equipment;

import thermotwin.twin.internal.network.NetworkBuilder;
import thermotwin.twin.spec.Walls;

/** A wall's insulation as a chain of equal layers, with still air outside. */
public final class Insulation {
  /** Steel's heat capacity by volume, J/(m³·K). */
  public static final double STEEL_J_PER_M3_K = 3.9e6;

  private static final double SPECIFIC_HEAT_J_PER_KG_K = 1000;

  /** Natural convection and radiation from a casing near room temperature. */
  private static final double OUTER_FILM_W_PER_M2_K = 9;

  private final int innerLayer;
  private final double innerWPerK;

  /** The layers start in the steady state between the two temperatures. */
  public Insulation(
      NetworkBuilder net,
      Walls walls,
      int layers,
      double areaM2,
      int room,
      double insideKelvin,
      double roomKelvin) {
    double thicknessM = walls.insulationM() / layers;
    double layerWPerK = walls.conductivityWPerMK() * areaM2 / thicknessM;
    double capacity = walls.densityKgPerM3() * SPECIFIC_HEAT_J_PER_KG_K * areaM2 * thicknessM;
    double filmKPerW = 1 / (OUTER_FILM_W_PER_M2_K * areaM2);
    double dropK = (insideKelvin - roomKelvin) / (layers + filmKPerW * layerWPerK);
    innerLayer = net.mass(capacity, insideKelvin - dropK / 2);
    innerWPerK = 2 * layerWPerK;
    int last = innerLayer;
    for (int layer = 1; layer < layers; layer++) {
      int next = net.mass(capacity, insideKelvin - dropK * (layer + 0.5));
      net.conduction(last, next, layerWPerK);
      last = next;
    }
    net.conduction(last, room, 1 / (1 / innerWPerK + filmKPerW));
  }

  /** Puts a node against a share of the inner face. */
  public void back(NetworkBuilder net, int node, double share) {
    if (share > 0) {
      net.conduction(node, innerLayer, share * innerWPerK);
    }
  }
}
