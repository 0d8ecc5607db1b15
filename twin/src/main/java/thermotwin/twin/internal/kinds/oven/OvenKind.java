package thermotwin.twin.internal.kinds.oven;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import thermotwin.twin.internal.equipment.Chamber;
import thermotwin.twin.internal.equipment.Doorway;
import thermotwin.twin.internal.equipment.Fluid;
import thermotwin.twin.internal.equipment.HeatedPlant;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.kinds.BundledKind;
import thermotwin.twin.internal.kinds.ChamberKinds;
import thermotwin.twin.internal.network.NetworkBuilder;
import thermotwin.twin.kind.Clues;
import thermotwin.twin.kind.Tunable;
import thermotwin.twin.spec.Oven;
import thermotwin.twin.spec.Resolution;

/** Provides {@code kind: oven}. */
public final class OvenKind extends BundledKind<Oven> {
  private static final double TYPICAL_AIR_M_PER_S = 0.7;

  public OvenKind() {
    super("oven", Oven.class, "An electric oven or furnace");
  }

  @Override
  protected Plant plant(Oven oven, Resolution resolution, Site site) {
    NetworkBuilder net = new NetworkBuilder();
    Chamber chamber = new Chamber(net, oven, Fluid.AIR, oven.walls(), oven.fan(), resolution, site);
    return new HeatedPlant(
        net, chamber, oven.heater(), new Doorway(net, chamber, oven.door(), false, site), site);
  }

  @Override
  public List<Tunable> tunables(Oven oven) {
    return ChamberKinds.tunables(ChamberKinds.ELEMENTS, oven.sizeM(), oven.fan(), oven.door());
  }

  @Override
  public Map<String, String> whatIfs() {
    return ChamberKinds.HEATED_WHAT_IFS;
  }

  /** It is the first kind, so it stands for whatever no other claims. */
  @Override
  public List<Oven> guesses(Clues clues) {
    Map<String, Object> keys = new HashMap<>(ChamberKinds.typicalDoorAndLoad(clues));
    keys.put("heater", Map.of("power_w", ChamberKinds.typicalPowerW(clues)));
    return ChamberKinds.layouts(
        Oven.class, clues, keys, TYPICAL_AIR_M_PER_S, ChamberKinds.heatingLaws(clues));
  }
}
