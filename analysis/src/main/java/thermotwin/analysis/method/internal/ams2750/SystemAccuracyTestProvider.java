package thermotwin.analysis.method.internal.ams2750;

import java.util.Map;
import java.util.Optional;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.plan.Ams2750Options;
import thermotwin.analysis.plan.SatOptions;

/** Provides AMS2750's system accuracy test. */
public final class SystemAccuracyTestProvider implements MethodProvider {
  @Override
  public String name() {
    return "ams2750-sat";
  }

  @Override
  public Method method() {
    return new SystemAccuracyTest();
  }

  @Override
  public Map<String, Class<? extends Record>> sections() {
    return Map.of("ams2750", Ams2750Options.class, "sat", SatOptions.class);
  }

  @Override
  public Optional<String> ruleFile() {
    return RuleSets.bundled("ams2750");
  }
}
