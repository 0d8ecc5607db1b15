package thermotwin.twin.internal.kinds.sterilizer;

import java.util.List;
import java.util.Map;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.kinds.BundledKind;
import thermotwin.twin.internal.kinds.ChamberKinds;
import thermotwin.twin.kind.Clues;
import thermotwin.twin.kind.Tunable;
import thermotwin.twin.spec.Resolution;
import thermotwin.twin.spec.Sterilizer;

/** Provides {@code kind: sterilizer}. */
public final class SterilizerKind extends BundledKind<Sterilizer> {
  private static final double TYPICAL_STEAM_KG_PER_H_M3 = 250;

  public SterilizerKind() {
    super("sterilizer", Sterilizer.class, "A steam steriliser with pulsed air removal");
  }

  @Override
  protected Plant plant(Sterilizer sterilizer, Resolution resolution, Site site) {
    return new SteamPlant(sterilizer, resolution, site);
  }

  @Override
  protected boolean runsCycle() {
    return true;
  }

  @Override
  public List<Tunable> tunables(Sterilizer sterilizer) {
    List<Tunable> own =
        List.of(
            Tunable.positive("steam.flow_kg_per_h", "kg/h", 0.1, 1e5),
            Tunable.positive("air_removal.pump_m3_per_h", "m³/h", 0.1, 1e5),
            Tunable.positive("hold_min", "min", 0.01, 1e4));
    return ChamberKinds.tunables(own, sterilizer.sizeM(), null, null);
  }

  @Override
  public Map<String, String> whatIfs() {
    return Map.of("load-kg", "load.mass_kg", "pulses", "air_removal.pulses");
  }

  @Override
  public List<Sterilizer> guesses(Clues clues) {
    if (!clues.runsCycle()) {
      return List.of();
    }
    Map<String, Object> keys =
        Map.of(
            "size_m", clues.sizeM(),
            "start_celsius", Math.max(1, Math.min(200, clues.startCelsius())),
            "steam", Map.of("flow_kg_per_h", TYPICAL_STEAM_KG_PER_H_M3 * clues.sizeM().volume()));
    return List.of(RecordEditor.create(Sterilizer.class, keys));
  }
}
