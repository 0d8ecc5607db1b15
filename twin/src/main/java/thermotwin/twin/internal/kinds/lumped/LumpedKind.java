package thermotwin.twin.internal.kinds.lumped;

import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.kinds.BundledKind;
import thermotwin.twin.spec.Lumped;
import thermotwin.twin.spec.Resolution;

/** Provides {@code kind: lumped}. */
public final class LumpedKind extends BundledKind<Lumped> {
  public LumpedKind() {
    super("lumped", Lumped.class, "A few masses joined by conductances, as from fit");
  }

  @Override
  protected Plant plant(Lumped lumped, Resolution resolution, Site site) {
    return new LumpedPlant(lumped, site);
  }
}
