package thermotwin.analysis.method.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import thermotwin.analysis.input.JsonSchema;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.plugin.Provided;
import thermotwin.analysis.internal.plugin.Providers;
import thermotwin.analysis.internal.yaml.Extension;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.plan.Plan;

/** The methods that are bundled or plugged in, and what they add to a plan. */
public final class MethodProviders implements Extension {
  public static final Providers<MethodProvider> ALL =
      new Providers<>(MethodProvider.class, "method", MethodProvider::name, MethodProviders::check);

  public static MethodProvider of(Plan plan) {
    return ALL.get(plan.methodId()).provider();
  }

  @Override
  public Class<?> extended() {
    return Plan.class;
  }

  @Override
  public Map<String, Class<? extends Record>> records() {
    return sectionsOf(ALL.all().stream().map(Provided::provider).toList());
  }

  @Override
  public List<String> choices(String key) {
    return key.equals("method") ? ALL.names() : List.of();
  }

  private static Map<String, Class<? extends Record>> sectionsOf(List<MethodProvider> providers) {
    Map<String, Class<? extends Record>> sections = new LinkedHashMap<>();
    // Sorted, since the order of a provider's map may change from one start to the next.
    providers.forEach(provider -> sections.putAll(new TreeMap<>(provider.sections())));
    return sections;
  }

  private static void check(MethodProvider provider, List<MethodProvider> before) {

    provider.ruleFile().ifPresent(text -> RuleSets.parse("its rule file", text));
    Map<String, Class<? extends Record>> taken = sectionsOf(before);
    provider
        .sections()
        .forEach(
            (key, type) -> {
              if (type.equals(taken.get(key))) {
                return;
              }
              Require.that(
                  key.matches("[a-z][a-z0-9_]*"),
                  "",
                  "its section '{key}' needs a key of small letters, digits and underscores",
                  key);
              Require.that(
                  Stream.concat(Key.fixedNames(Plan.class), taken.keySet().stream())
                      .noneMatch(other -> Names.fold(other).equals(Names.fold(key))),
                  "",
                  "a plan has the key '{key}' already",
                  key);
              Require.that(
                  !taken.containsValue(type),
                  "",
                  "its section '{key}' is in plans under another key",
                  key);
              Key.allOf(type)
                  .forEach(
                      part ->
                          Require.that(
                              !part.required(),
                              key + "." + part.name(),
                              "needs a default, or to be nullable"));
              Records.defaults(type);
              JsonSchema.of(type);
              taken.put(key, type);
            });
  }
}
