package thermotwin.scenarios.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.twin.internal.fit.Constraints;

/**
 * What the user asks of a fit.
 *
 * @param untilS fit on the scans up to this time from the first, and predict the rest
 * @param fixed each {@code NAME=VALUE}, or {@code NAME} to keep the first guess
 * @param tied each a list such as {@code loss_1,loss_2}, or {@code loss} for all of that kind
 */
public record FitSettings(@Nullable Double untilS, List<String> fixed, List<String> tied) {
  public static final FitSettings DEFAULT = new FitSettings(null, List.of(), List.of());

  public FitSettings {
    fixed = List.copyOf(fixed);
    tied = List.copyOf(tied);
    if (untilS != null && !(untilS > 0)) {
      throw InputError.ofKey("--until", "out-of-range", "must be a positive number of seconds")
          .exception();
    }
  }

  double lastSeenS() {
    return untilS == null ? Double.POSITIVE_INFINITY : untilS;
  }

  Constraints constraints(List<String> known) {
    Map<String, Double> values = new HashMap<>();
    for (String text : fixed) {
      String[] parts = text.split("=", 2);
      try {
        double value = parts.length == 1 ? Double.NaN : Scalars.number(parts[1]);
        named("--fix", parts[0], known).forEach(name -> values.put(name, value));
      } catch (IllegalArgumentException e) {
        throw InputError.ofKey(
                "--fix", "invalid-value", "{name} {cause}", parts[0], InputError.from(e).message())
            .exception(e);
      }
    }
    List<List<String>> groups = new ArrayList<>();
    for (String text : tied) {
      List<String> group =
          Arrays.stream(text.split("[,=]", -1))
              .flatMap(part -> named("--tie", part, known).stream())
              .distinct()
              .toList();
      if (group.size() < 2) {
        throw InputError.ofKey("--tie", "invalid-value", "{names} names only one parameter", text)
            .advising("give two or more, separated by commas")
            .exception();
      }
      groups.add(group);
    }
    return new Constraints(values, groups);
  }

  /** The parameter of this name, or every one that differs from it only by numbers or a path. */
  private static List<String> named(String option, String typed, List<String> known) {
    String wanted = typed.strip().toLowerCase(Locale.ROOT);
    List<String> found =
        known.stream()
            .filter(
                name ->
                    name.equals(wanted)
                        || name.endsWith("." + wanted)
                        || name.replaceFirst("(_[0-9]+)+$", "").equals(wanted))
            .toList();
    if (found.isEmpty()) {
      throw InputError.ofKey(
              option, "unknown-name", "has an {unknown}", Unknown.name("parameter", wanted, known))
          .exception();
    }
    return found;
  }
}
