package thermotwin.analysis.method.internal;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Recording;

/** Looks for what is missing from the readings' traceability. */
public final class CertificateChecks {
  private CertificateChecks() {}

  /** The day of the survey: the plan's, else the recording's. */
  public static Optional<LocalDate> surveyDate(Plan plan, Recording recording) {
    return Optional.ofNullable(plan.date())
        .or(() -> Optional.ofNullable(recording.start()).map(LocalDateTime::toLocalDate));
  }

  /**
   * Rules out a pass with an uncalibrated test sensor or an expired certificate. Without a plan,
   * says what was not checked.
   */
  public static void checkTraceability(Plan plan, Recording recording, Findings findings) {
    if (!plan.listsChannels()) {
      findings.warn(
          "no-plan",
          "No plan lists the channels, so every temperature column was taken as a test sensor that is already corrected. Not checked: certificates and corrections, the number and placement of sensors, and the process sensors.");
      return;
    }
    Set<String> used = new LinkedHashSet<>();
    List<String> uncalibrated = new ArrayList<>();
    for (PlannedChannel channel : plan.channels()) {
      Instrument logger = plan.instruments().get(channel.logger());
      String loggerCertificate = logger == null ? null : logger.certificate();
      Stream.of(channel.certificate(), loggerCertificate)
          .filter(Objects::nonNull)
          .forEach(used::add);
      if (channel.role() == Role.TEST && !channel.corrected()) {
        if (plan.certificateOf(channel).filter(CertificateChecks::calibrates).isEmpty()) {
          uncalibrated.add(channel.name());
        }
        if (plan.loggerCertificateOf(channel).filter(CertificateChecks::calibrates).isEmpty()) {
          findings.warn(
              "logger-uncalibrated",
              "instruments."
                  + channel.logger()
                  + " has no certificate with corrections, so no logger correction was applied.");
        }
      }
    }
    if (!uncalibrated.isEmpty()) {
      findings.incomplete(
          "sensor-uncalibrated",
          "No calibration is given for "
              + Words.list(uncalibrated)
              + ". Name a certificate with corrections, or say 'corrected: true' if the log has them applied.");
    }
    used.forEach(name -> checkValidity(plan, name, recording, findings));
  }

  /** Rules out a pass if a certificate did not cover the days of the survey. */
  public static void checkValidity(Plan plan, String name, Recording recording, Findings findings) {
    Certificate certificate = Objects.requireNonNull(plan.certificates().get(name));
    LocalDate start = surveyDate(plan, recording).orElse(null);
    if (start == null || certificate.due() == null) {
      findings.warn(
          "expiry-unchecked",
          start == null
              ? "The day of the survey is unknown, so no certificate's expiry was checked; give 'date' in the plan."
              : "Certificate " + name + " has no due date, so its expiry was not checked.");
    } else if (lastDay(start, recording).isAfter(certificate.due())) {
      findings.incomplete(
          "certificate-expired",
          "Certificate "
              + name
              + " was due on "
              + certificate.due()
              + ", and the survey ended on "
              + lastDay(start, recording)
              + ".");
    } else if (certificate.date() != null && start.isBefore(certificate.date())) {
      findings.incomplete(
          "certificate-postdated",
          "Certificate "
              + name
              + " is dated "
              + certificate.date()
              + ", after the survey on "
              + start
              + ". If the logger's clock was wrong, give 'date' in the plan.");
    }
  }

  private static boolean calibrates(Certificate certificate) {
    return !certificate.table().isEmpty() || certificate.conversion() != null;
  }

  /** The logger's time of day counts, unless the plan's date shows its clock to be wrong. */
  private static LocalDate lastDay(LocalDate firstDay, Recording recording) {
    LocalDateTime logged = recording.start();
    LocalDateTime start =
        logged != null && logged.toLocalDate().equals(firstDay) ? logged : firstDay.atStartOfDay();
    return start.plusSeconds((long) recording.durationS()).toLocalDate();
  }
}
