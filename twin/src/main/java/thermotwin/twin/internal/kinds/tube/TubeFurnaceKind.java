package thermotwin.twin.internal.kinds.tube;

import java.util.Map;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.kinds.BundledKind;
import thermotwin.twin.spec.Resolution;
import thermotwin.twin.spec.TubeFurnace;

/** Provides {@code kind: tube-furnace}. */
public final class TubeFurnaceKind extends BundledKind<TubeFurnace> {
  public TubeFurnaceKind() {
    super(
        "tube-furnace",
        TubeFurnace.class,
        "A graphite tube with fixed-point cells and a blackbody");
  }

  @Override
  protected Plant plant(TubeFurnace furnace, Resolution resolution, Site site) {
    return new TubePlant(furnace, site);
  }

  @Override
  public Map<String, String> whatIfs() {
    return Map.of("power-w", "power_w");
  }
}
