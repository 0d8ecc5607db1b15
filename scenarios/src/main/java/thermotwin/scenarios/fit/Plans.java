package thermotwin.scenarios.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.plan.SetPoint;

/** Makes the plan of a logged survey into one that a twin can answer. */
final class Plans {
  private static final String AS_FITTED = "as-fitted";

  private Plans() {}

  static boolean isThermometer(PlannedChannel channel) {
    return channel.role() != Role.AUXILIARY
        && (channel.sensor() == null || !channel.sensor().isRaw());
  }

  /** The plan with a logger channel and a sensor type wherever it gave none. */
  static Plan wired(Plan plan) {
    int next =
        plan.channels().stream()
                .map(PlannedChannel::channel)
                .filter(Objects::nonNull)
                .reduce(100, Math::max)
            + 1;
    List<PlannedChannel> channels = new ArrayList<>();
    for (PlannedChannel channel : plan.channels()) {
      if (channel.role() == Role.TEST && channel.positionM() == null) {
        throw InputError.of(
                "position-needed",
                "channel '{channel}' has no `position_m`; without a twin.yaml beside the plan, the twin is built around the sensors' positions",
                channel.name())
            .exception();
      }
      PlannedChannel numbered =
          channel.channel() == null ? Records.with(channel, "channel", next++) : channel;
      channels.add(
          channel.sensor() == null ? Records.with(numbered, "sensor", SensorType.K) : numbered);
    }
    if (channels.stream()
        .noneMatch(channel -> channel.role() == Role.TEST && isThermometer(channel))) {
      throw InputError.of(
              "no-test-sensor", "the plan has no test sensor that is logged as a temperature")
          .exception();
    }
    return Records.with(plan, "channels", channels);
  }

  /**
   * The plan without what held only for the log: holds set by hand, and readings that were
   * corrected already. The twin was fitted to those readings, so its own need no correction.
   */
  static Plan rehearsable(Plan plan) {
    Plan changed =
        Records.with(
            plan,
            "setpoints",
            plan.setpoints().stream()
                .map(
                    point ->
                        new SetPoint(
                            point.value(), point.tolerance(), null, null, point.display(), null))
                .toList());
    if (plan.channels().stream().noneMatch(PlannedChannel::corrected)) {
      return changed;
    }
    Map<String, Certificate> certificates = new LinkedHashMap<>(plan.certificates());
    certificates.put(
        AS_FITTED,
        YamlFile.parse(
            AS_FITTED,
            "{issuer: The twin, corrections: [[-460, 0], [6000, 0]]}",
            Certificate.class));
    return Records.with(
        Records.with(changed, "certificates", certificates),
        "channels",
        plan.channels().stream()
            .map(
                channel ->
                    channel.corrected()
                        ? Records.with(
                            Records.with(channel, "corrected", false), "certificate", AS_FITTED)
                        : channel)
            .toList());
  }
}
