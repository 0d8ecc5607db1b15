package thermotwin.scenarios.internal.service.form;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.plan.WorkZone;

/** Where a method wants its test sensors. */
public final class LayoutProposal {
  private static final int FIRST_CHANNEL = 101;

  /** The channels that the multiplexer card of every supported logger has. */
  private static final int CHANNELS_A_SLOT = 20;

  private static final int SLOT = 100;

  private LayoutProposal() {}

  /**
   * The positions for the plan's method and work zone.
   *
   * @throws InputException if there is no work zone, or the method has no layout
   */
  public static List<Position> propose(Plan plan) {
    WorkZone zone = plan.equipment().workZone();
    if (zone == null) {
      throw InputError.ofKey(
              "equipment.work_zone.size_m", "missing-value", "is needed to propose a layout")
          .exception();
    }
    List<Position> positions = MethodProviders.of(plan).layout(plan, zone);
    if (positions.isEmpty()) {
      throw InputError.of(
              "no-layout", "method {method} has no layout over a work zone", plan.methodId())
          .exception();
    }
    return positions;
  }

  /**
   * Gives the draft's test sensors these positions in turn, and adds sensors for those left over:
   * of this type, on the next free channels.
   */
  public static void apply(List<Position> positions, DraftList channels, SensorType type) {
    List<DraftGroup> all = channels.filled().stream().map(DraftGroup.class::cast).toList();
    List<DraftGroup> tests =
        all.stream()
            .filter(
                row ->
                    row.value("role").isBlank()
                        || row.value("role").text().equalsIgnoreCase("test"))
            .toList();
    Set<String> names = texts(all, "name");
    Set<String> numbers = texts(all, "channel");
    channels.children().stream().filter(Draft::isBlank).toList().forEach(channels::remove);
    for (int i = 0; i < positions.size(); i++) {
      DraftGroup row = i < tests.size() ? tests.get(i) : (DraftGroup) channels.add();
      row.get("position_m").load(positions.get(i));
      if (i >= tests.size()) {
        row.value("name").setText(unused(names, n -> "T" + (n + 1)));
        row.value("channel")
            .setText(
                unused(
                    numbers,
                    n ->
                        Integer.toString(
                            FIRST_CHANNEL + n / CHANNELS_A_SLOT * SLOT + n % CHANNELS_A_SLOT)));
        row.get("sensor").load(type);
      }
    }
  }

  private static Set<String> texts(List<DraftGroup> rows, String key) {
    return rows.stream()
        .map(row -> row.value(key).text().strip())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static String unused(Set<String> taken, IntFunction<String> candidates) {
    int n = 0;
    while (!taken.add(candidates.apply(n))) {
      n++;
    }
    return candidates.apply(n);
  }
}
