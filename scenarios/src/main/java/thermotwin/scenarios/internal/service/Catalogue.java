package thermotwin.scenarios.internal.service;

import java.util.List;
import thermotwin.scenarios.validation.internal.MethodSupports;
import thermotwin.twin.internal.kinds.EquipmentKinds;

/** What is bundled or plugged in, for help and for lists to choose from. */
public final class Catalogue {
  /** A kind of equipment, and the what-ifs that it names. */
  public record Kind(String name, String summary, List<String> whatIfs) {}

  private Catalogue() {}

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
