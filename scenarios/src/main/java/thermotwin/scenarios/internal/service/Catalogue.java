package thermotwin.scenarios.internal.service;

import java.util.List;
import java.util.Set;
import thermotwin.analysis.internal.Software;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.transport.internal.SerialPorts;
import thermotwin.scenarios.validation.internal.MethodSupports;
import thermotwin.twin.internal.kinds.EquipmentKinds;

/** What this installation has, bundled or plugged in, for help and for lists to choose from. */
public final class Catalogue {
  /** A kind of equipment, and the what-ifs that it names. */
  public record Kind(String name, String summary, List<String> whatIfs) {}

  private Catalogue() {}

  public static String version() {
    return Software.version();
  }

  public static List<String> methods() {
    return MethodProviders.ALL.names();
  }

  /** A method's own spelling of its name; an unknown one is refused. */
  public static String method(String typed) {
    return MethodProviders.ALL.get(typed).name();
  }

  /** The keys of a plan that this method declares; none if there is no such method. */
  public static Set<String> sectionsOf(String method) {
    return MethodProviders.ALL
        .find(method)
        .map(found -> found.provider().sections().keySet())
        .orElse(Set.of());
  }

  /** Whether some method declares this key of a plan. */
  public static boolean isMethodSection(String key) {
    return Key.named(Plan.class, key).isSection();
  }

  /** Whether the plan's method reads raw signals, and so takes no hold set by hand. */
  public static boolean readsSignals(Plan plan) {
    return MethodProviders.of(plan).readsSignals();
  }

  public static List<String> serialPorts() {
    return SerialPorts.present();
  }

  public static List<String> validatedMethods() {
    return MethodSupports.validated();
  }

  public static List<Kind> kindsOfEquipment() {
    return EquipmentKinds.all().stream()
        .map(
            kind ->
                kind.ask(
                    provider ->
                        new Kind(
                            kind.name(),
                            provider.summary(),
                            provider.whatIfs().keySet().stream().sorted().toList())))
        .toList();
  }
}
