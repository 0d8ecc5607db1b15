package thermotwin.analysis.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.ChannelLabels;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Checks that reach across a plan's sections. */
final class CrossChecks {
  private static final int MAX_CHANNELS = 500;
  private static final int MAX_SETPOINTS = 100;

  private CrossChecks() {}

  static void setpoints(List<SetPoint> setpoints, TemperatureUnit unit) {
    Require.atMost("setpoints", setpoints.size(), MAX_SETPOINTS);
    for (int i = 0; i < setpoints.size(); i++) {
      SetPoint setpoint = setpoints.get(i);
      Require.that(
          unit.toCelsius(setpoint.value()) > -TemperatureUnit.ZERO_CELSIUS_KELVIN,
          "setpoints[" + i + "]",
          "is below absolute zero");
      Require.that(
          i == 0 || setpoint.value() != setpoints.get(i - 1).value() || setpoint.holdFrom() != null,
          "setpoints[" + i + "]",
          "repeats the one before; give its `hold_from_s` and `hold_to_s` to tell them apart");
    }
  }

  static void channels(
      List<PlannedChannel> channels,
      Map<String, Instrument> instruments,
      Map<String, Certificate> certificates) {
    Require.atMost("channels", channels.size(), MAX_CHANNELS);
    instruments.forEach(
        (role, instrument) ->
            known(
                "instruments." + role + ".certificate",
                "certificate",
                instrument.certificate(),
                certificates.keySet()));
    Set<String> loggers = new TreeSet<>(instruments.keySet());
    loggers.remove(Plan.CONTROLLER);
    loggers.add(Plan.LOGGER);
    Set<String> names = new HashSet<>();
    Set<String> terminals = new HashSet<>();
    for (int i = 0; i < channels.size(); i++) {
      PlannedChannel channel = channels.get(i);
      String key = "channels[" + i + "]";
      Require.that(
          names.add(channel.name().toLowerCase(Locale.ROOT).replace(" ", "")),
          key + ".name",
          "'{name}' is used twice",
          channel.name());
      Require.that(
          channel.channel() == null || terminals.add(channel.logger() + "/" + channel.channel()),
          key + ".channel",
          "{number} is used twice",
          String.valueOf(channel.channel()));
      known(key + ".certificate", "certificate", channel.certificate(), certificates.keySet());
      known(key + ".logger", "logger", channel.logger(), loggers);
      covered(key + ".certificate", channel, channel.certificate(), certificates);
      Instrument logger = instruments.get(channel.logger());
      if (logger != null && takesLoggerCorrection(channel)) {
        covered(key, channel, logger.certificate(), certificates);
      }
    }
  }

  /** A process sensor with no terminal may come from the equipment's own recorder. */
  private static boolean takesLoggerCorrection(PlannedChannel channel) {
    return !channel.corrected()
        && (channel.role() == Role.TEST
            || (channel.role() == Role.PROCESS && channel.channel() != null));
  }

  /** A channel that its certificate lacks would go uncorrected. */
  private static void covered(
      String key, PlannedChannel channel, @Nullable String name, Map<String, Certificate> all) {
    Certificate certificate = name == null ? null : all.get(name);
    if (name == null || certificate == null || certificate.forChannel(channel).isPresent()) {
      return;
    }
    Set<String> labels = certificate.channels().keySet();
    List<String> matching = ChannelLabels.of(labels, channel.name(), channel.channel());
    String called =
        channel.name() + (channel.channel() == null ? "" : " (channel " + channel.channel() + ")");
    InputError error =
        matching.isEmpty()
            ? InputError.of(
                    "channel-not-certified",
                    "certificate {certificate} has no table for {channel}, only for {labels}",
                    name,
                    called,
                    labels)
                .advising(
                    "give the channel the `name` or the `channel` number that the certificate has for it")
            : InputError.of(
                "channel-ambiguous",
                "certificate {certificate} has more than one table that could be for {channel}: {labels}",
                name,
                called,
                matching);
    throw error.under(key).refusal();
  }

  private static void known(String key, String what, @Nullable String name, Set<String> valid) {
    if (name != null && !valid.contains(name)) {
      throw Unknown.at(key, what, name, valid).refusal();
    }
  }
}
