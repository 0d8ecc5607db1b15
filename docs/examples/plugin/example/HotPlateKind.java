package example;

import java.util.List;
import java.util.Map;
import thermotwin.twin.kind.Assembly;
import thermotwin.twin.kind.EquipmentKind;
import thermotwin.twin.kind.Tunable;
import thermotwin.twin.spec.Point;

/** A hot plate as three strips side by side, of which the middle one is heated. */
public final class HotPlateKind implements EquipmentKind<HotPlate> {
  private static final double ALUMINIUM_J_PER_M3_K = 2.43e6;
  private static final double ALUMINIUM_W_PER_M_K = 200;
  private static final double CONTACT_W_PER_M2_K = 1000;

  @Override
  public String name() {
    return "hot-plate";
  }

  @Override
  public String summary() {
    return "An aluminium plate, heated under its middle";
  }

  @Override
  public Class<HotPlate> section() {
    return HotPlate.class;
  }

  @Override
  public void assemble(HotPlate plate, Assembly parts) {
    Point size = plate.sizeM();
    double stripM = size.x() / 3;
    Assembly.Node[] strips = new Assembly.Node[3];
    for (int i = 0; i < strips.length; i++) {
      strips[i] = parts.mass(ALUMINIUM_J_PER_M3_K * size.volume() / 3);
      parts.conduction(strips[i], parts.room(), plate.lossWPerM2K() * stripM * size.y());
      parts.place(
          strips[i], new Point((i + 0.5) * stripM, size.y() / 2, size.z()), CONTACT_W_PER_M2_K);
    }
    double acrossWPerK = ALUMINIUM_W_PER_M_K * size.y() * size.z() / stripM;
    parts.conduction(strips[0], strips[1], acrossWPerK);
    parts.conduction(strips[1], strips[2], acrossWPerK);
    parts.heater(0, strips[1], plate.powerW());
  }

  @Override
  public List<Tunable> tunables(HotPlate plate) {
    return List.of(
        Tunable.positive("power_w", "W", 1, 1e5),
        Tunable.positive("loss_w_per_m2_k", "W/(m²·K)", 0.1, 1000));
  }

  @Override
  public Map<String, String> whatIfs() {
    return Map.of("power-w", "power_w");
  }
}
