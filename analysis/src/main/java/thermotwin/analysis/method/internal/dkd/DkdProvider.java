package thermotwin.analysis.method.internal.dkd;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.internal.Lattice;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.plan.DkdOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;

/** Provides the calibration of a chamber by DKD-R 5-7. */
public final class DkdProvider implements MethodProvider {
  @Override
  public String name() {
    return "dkd-r-5-7";
  }

  @Override
  public Method method() {
    return new Dkd();
  }

  @Override
  public Map<String, Class<? extends Record>> sections() {
    return Map.of("dkd", DkdOptions.class);
  }

  @Override
  public Optional<String> ruleFile() {
    return RuleSets.bundled("dkd-r-5-7");
  }

  @Override
  public List<Position> layout(Plan plan, WorkZone zone) {
    return Lattice.cornersAndCentre(zone, 0, 1);
  }
}
