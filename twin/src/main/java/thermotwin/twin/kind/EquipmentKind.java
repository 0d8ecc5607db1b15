package thermotwin.twin.kind;

import java.util.List;
import java.util.Map;
import thermotwin.twin.spec.Equipment;

/**
 * Adds a kind of equipment to twin.yaml. A jar names its provider in {@code
 * META-INF/services/thermotwin.twin.kind.EquipmentKind}; help, the schema, {@code validate} and
 * {@code fit} follow from it. It must be safe for several threads.
 *
 * @param <E> the record that {@code equipment} is read into
 */
public interface EquipmentKind<E extends Record & Equipment> {
  /** Its {@code kind} in a file: small letters, digits and hyphens. */
  String name();

  /** What it is, in a few words for the help. */
  String summary();

  /** Its components are the keys of {@code equipment}, and its constructor checks them. */
  Class<E> section();

  /** Builds the energy balance of one running twin. */
  void assemble(E equipment, Assembly parts);

  /**
   * What {@code fit} may change to repeat a survey, with the power first. The controller's settings
   * and the starting temperature are tuned for every kind.
   */
  default List<Tunable> tunables(E equipment) {
    return List.of();
  }

  /** Short names for {@code validate --what-if}, each with the path of its key in the section. */
  default Map<String, String> whatIfs() {
    return Map.of();
  }

  /**
   * Equipment of typical build from which {@code fit} can start when a plan has no twin; none if
   * the clues are not of this kind. Of the kinds that offer any, the last provided is taken.
   */
  default List<E> guesses(Clues clues) {
    return List.of();
  }
}
