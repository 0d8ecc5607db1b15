package thermotwin.twin.internal.kinds.autoclave;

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
import thermotwin.twin.kind.Tunable;
import thermotwin.twin.spec.Autoclave;
import thermotwin.twin.spec.Resolution;

/** Provides {@code kind: autoclave}. */
public final class AutoclaveKind extends BundledKind<Autoclave> {
  public AutoclaveKind() {
    super("autoclave", Autoclave.class, "A heated pressure vessel with a fan");
  }

  @Override
  protected Plant plant(Autoclave vessel, Resolution resolution, Site site) {
    NetworkBuilder net = new NetworkBuilder();
    Fluid gas = Fluid.air(vessel.pressureKpa());
    Chamber chamber = new Chamber(net, vessel, gas, vessel.walls(), vessel.fan(), resolution, site);
    return new HeatedPlant(
        net, chamber, vessel.heater(), new Doorway(net, chamber, vessel.door(), false, site), site);
  }

  @Override
  public List<Tunable> tunables(Autoclave vessel) {
    return ChamberKinds.tunables(
        ChamberKinds.ELEMENTS, vessel.sizeM(), vessel.fan(), vessel.door());
  }

  @Override
  public Map<String, String> whatIfs() {
    return ChamberKinds.HEATED_WHAT_IFS;
  }
}
