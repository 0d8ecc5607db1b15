package thermotwin.analysis.method.internal;

import java.util.List;
import java.util.Optional;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;

/** Corrects readings by the certificates of their sensor and logger. */
public final class Corrections {
  private Corrections() {}

  /**
   * The readings of each of the plan's channels, in its order and its unit, converted and corrected
   * as a method does at this set-point.
   */
  public static List<Series> apply(Plan plan, Recording raw, double setpoint) {
    return Probes.read(plan, raw).stream()
        .limit(plan.channels().size())
        .map(probe -> correct(plan, probe, setpoint).values())
        .toList();
  }

  /**
   * Adds the corrections that hold at a set-point: reading + sensor correction + logger correction.
   */
  static MeasuredChannel correct(Plan plan, MeasuredChannel probe, double setpoint) {
    PlannedChannel channel = probe.channel();
    double sensor = sensorCorrection(plan, channel, setpoint);
    double logger = loggerCorrection(plan, channel, setpoint);
    Series values =
        sensor == 0 && logger == 0
            ? probe.values()
            : Series.derived(probe.values().size(), scan -> probe.at(scan) + sensor + logger);
    return new MeasuredChannel(channel, values, sensor, logger, probe.polled());
  }

  /** What is added to a channel's readings at a set-point. */
  public static double sum(Plan plan, PlannedChannel channel, double setpoint) {
    return sensorCorrection(plan, channel, setpoint) + loggerCorrection(plan, channel, setpoint);
  }

  public static double sensorCorrection(Plan plan, PlannedChannel channel, double setpoint) {
    String name = channel.certificate();
    return name == null || channel.role() == Role.AUXILIARY
        ? 0
        : lookUp(plan, name, plan.certificateOf(channel), setpoint);
  }

  /** Zero for a channel that the logger did not measure. */
  public static double loggerCorrection(Plan plan, PlannedChannel channel, double setpoint) {
    String name = loggerCertificateName(plan, channel).orElse(null);
    return name == null
            || channel.corrected()
            || channel.role() == Role.AUXILIARY
            || !Wiring.onItsLogger(plan, channel)
        ? 0
        : lookUp(plan, name, plan.loggerCertificateOf(channel), setpoint);
  }

  public static Optional<String> loggerCertificateName(Plan plan, PlannedChannel channel) {
    return Optional.ofNullable(plan.instruments().get(channel.logger()))
        .map(Instrument::certificate);
  }

  /** Refuses a plan whose certificates do not span its set-points. */
  static void check(Plan plan) {
    for (SetPoint setpoint : plan.setpoints()) {
      for (PlannedChannel channel : plan.channels()) {
        sum(plan, channel, setpoint.value());
      }
    }
  }

  private static double lookUp(
      Plan plan, String name, Optional<Certificate> given, double setpoint) {
    String key = "certificates." + name;
    Certificate certificate = given.orElse(null);
    if (certificate != null && certificate.file() != null) {
      throw InputError.ofKey(
              key + ".file",
              "certificate-not-read",
              "has not been read; load the plan from its folder")
          .exception();
    } else if (certificate == null
        || (certificate.corrections().isEmpty() && certificate.errors().isEmpty())) {
      return 0;
    }
    return certificate
        .correctionAt(setpoint, plan.lookup())
        .orElseThrow(
            () -> {
              List<Certificate.Point> table = certificate.table();
              return InputError.ofKey(
                      key,
                      "outside-certificate",
                      "covers {from} to {to} {unit}, but a set-point is {setpoint} {unit}; corrections are never extrapolated",
                      table.get(0).temperature(),
                      table.get(table.size() - 1).temperature(),
                      plan.unit().symbol(),
                      setpoint)
                  .exception();
            });
  }
}
