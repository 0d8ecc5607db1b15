package thermotwin.analysis.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.nodes.ScalarNode;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.yaml.Amount.Typed;

/** Notices a bare number whose writer may have meant the unit that another was typed in. */
final class TypedUnits {
  record Seen(ScalarNode node, String path, Amount amount, Amount.Reading reading) {
    boolean isBare() {
      return reading.typed() == Typed.BARE && reading.value().doubleValue() != 0;
    }

    boolean isConverted() {
      return reading.typed() == Typed.CONVERTED;
    }
  }

  record Doubt(ScalarNode node, InputError error) {}

  private final List<Seen> seen = new ArrayList<>();

  void add(Seen number) {
    seen.add(number);
  }

  int count() {
    return seen.size();
  }

  /**
   * In "[900, 1200, 900 mm]" and "[1000 °F, -1.8]" one unit may be meant for all.
   *
   * @param from the count before the list was read
   * @param pair whether its values make up one thing
   */
  Optional<Doubt> inList(int from, int items, boolean pair, String path) {
    List<Seen> own = seen.subList(from, seen.size());
    List<Seen> withUnit = own.stream().filter(each -> each.reading.typed() != Typed.BARE).toList();
    if (own.size() != items || withUnit.size() != 1 || own.stream().noneMatch(Seen::isBare)) {
      return Optional.empty();
    }
    Seen only = withUnit.get(0);
    return only.isConverted() && ((pair && items == 2) || only.equals(own.get(items - 1)))
        ? Optional.of(
            new Doubt(
                only.node,
                InputError.ofKey(
                        path,
                        "ambiguous-unit",
                        "has a unit on {text} alone",
                        Scalars.quoted(only.node.getValue()))
                    .advising("write the unit after each value")))
        : Optional.empty();
  }

  /** A tolerance of 10 beside a set-point of 1100 °F is hardly meant as 10 K. */
  Optional<Doubt> inFileWithoutUnit() {
    List<Seen> own = seen.stream().filter(each -> each.amount.isInFileUnit()).toList();
    return own.stream()
        .filter(each -> each.amount.isTemperature() && each.isConverted())
        .findFirst()
        .flatMap(
            converted ->
                own.stream()
                    .filter(Seen::isBare)
                    .findFirst()
                    .map(
                        bare ->
                            new Doubt(
                                bare.node,
                                InputError.ofKey(
                                        bare.path,
                                        "ambiguous-unit",
                                        "has no unit, and neither has the plan, while {key:key} is {text}",
                                        converted.path,
                                        Scalars.quoted(converted.node.getValue()))
                                    .advising("give the plan's `unit`"))));
  }
}
