package thermotwin.twin.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values that the optimiser varies: one for each parameter, less those fixed or tied. */
final class Variables {
  final List<FreeParameter> unknowns;

  /** For each variable, the first unknown that it stands for. */
  final List<FreeParameter> free = new ArrayList<>();

  /** For each unknown, its variable, or -1 if it is fixed. */
  private final int[] variable;

  private final double[] fixed;

  /** Names that are not among the unknowns are passed over. */
  Variables(List<FreeParameter> unknowns, Constraints constraints) {
    this.unknowns = unknowns;
    List<String> names = unknowns.stream().map(FreeParameter::name).toList();
    int[] leader = IntStream.range(0, names.size()).toArray();
    for (List<String> group : constraints.tied()) {
      int[] members = group.stream().mapToInt(names::indexOf).filter(i -> i >= 0).toArray();
      for (int member : members) {
        FreeParameter first = unknowns.get(members[0]);
        if (!first.unit().equals(unknowns.get(member).unit())
            || first.logarithmic() != unknowns.get(member).logarithmic()) {
          throw new IllegalArgumentException(
              first.name()
                  + " and "
                  + names.get(member)
                  + " are different quantities, and cannot be tied");
        }
        int from = leader[member];
        int to = leader[members[0]];
        Arrays.setAll(leader, i -> leader[i] == from ? to : leader[i]);
      }
    }
    Map<Integer, Double> fixedByLeader = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Double given = constraints.fixed().get(names.get(i));
      if (given != null) {
        double value = given.isNaN() ? unknowns.get(i).start() : given;
        Double other = fixedByLeader.put(leader[i], value);
        if (other != null && other != value) {
          throw new IllegalArgumentException(
              names.get(i) + " is tied to a parameter that is fixed at another value");
        }
      }
    }
    fixed =
        IntStream.of(leader)
            .mapToDouble(first -> fixedByLeader.getOrDefault(first, Double.NaN))
            .toArray();
    variable = new int[names.size()];
    for (int i = 0; i < variable.length; i++) {
      if (leader[i] == i && Double.isNaN(fixed[i])) {
        free.add(unknowns.get(i));
      }
    }
    Arrays.setAll(variable, i -> free.indexOf(unknowns.get(leader[i])));
  }

  int variableOf(int unknown) {
    return variable[unknown];
  }

  /** A point from values by name; the first guess where there is none. */
  double[] point(Map<String, Double> values) {
    return free.stream()
        .mapToDouble(each -> each.working(values.getOrDefault(each.name(), each.start())))
        .toArray();
  }

  /** Every unknown's value at a point. */
  double[] values(double[] point) {
    double[] values = fixed.clone();
    Arrays.setAll(
        values, i -> variable[i] < 0 ? fixed[i] : free.get(variable[i]).value(point[variable[i]]));
    return values;
  }

  Map<String, Double> byName(double[] point) {
    double[] values = values(point);
    Map<String, Double> byName = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      byName.put(unknowns.get(i).name(), values[i]);
    }
    return byName;
  }

  boolean isTied(int unknown) {
    return IntStream.of(variable).filter(each -> each == variable[unknown]).count() > 1;
  }
}
