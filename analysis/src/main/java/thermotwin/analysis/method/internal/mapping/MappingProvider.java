package thermotwin.analysis.method.internal.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.internal.Lattice;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.RuleSets;
import thermotwin.analysis.method.internal.SharedKeys;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.MappingOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;
import thermotwin.analysis.recording.Series;

/** Provides the mapping of a storage area. */
public final class MappingProvider implements MethodProvider {
  @Override
  public String name() {
    return "mapping";
  }

  @Override
  public Method method() {
    return new Mapping();
  }

  @Override
  public Map<String, Class<? extends Record>> sections() {
    return Map.of("mapping", MappingOptions.class);
  }

  @Override
  public Set<String> uses(Plan plan) {
    return SharedKeys.OF_A_SURVEY;
  }

  @Override
  public OptionalDouble longestIntervalS(Plan plan) {
    return OptionalDouble.of(60 * RuleBook.open(plan).value("max_interval_min"));
  }

  @Override
  public double shortestSurveyS(Plan plan) {
    RuleBook rules = RuleBook.open(plan);
    return IntStream.range(0, plan.setpoints().size())
        .mapToObj(index -> new Stage(plan, index, Series.of(), List.of(), Series.of()))
        .mapToDouble(stage -> new Study(stage, 0, -1, false).requiredS(rules))
        .sum();
  }

  @Override
  public Optional<String> ruleFile() {
    return RuleSets.bundled("mapping");
  }

  @Override
  public List<Position> layout(Plan plan, WorkZone zone) {
    return Lattice.cornersAndCentre(zone, 0, 0.5, 1);
  }
}
