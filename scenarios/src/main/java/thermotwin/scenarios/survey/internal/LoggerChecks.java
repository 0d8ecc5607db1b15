package thermotwin.scenarios.survey.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Beforehand;
import thermotwin.analysis.method.internal.SurveyDays;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;
import thermotwin.instruments.internal.acquisition.Glance;
import thermotwin.instruments.internal.acquisition.Request;
import thermotwin.instruments.transport.internal.Address;

/**
 * What a look at the loggers shows before a survey.
 *
 * @param day that of the survey
 * @param now the computer's time
 */
public record LoggerChecks(Plan plan, LocalDate day, LocalDateTime now, Findings findings) {
  private static final Criterion CLOCK =
      Criterion.ofPlan("logger-clock", "The logger's clock is right");
  private static final Criterion READS =
      Criterion.ofPlan("channels-read", "Every channel gives a reading");

  /** Only the day bears on a verdict, so a clock that is further off on the right day is named. */
  private static final Duration CLOSE = Duration.ofMinutes(5);

  private static final String SHOWS = "The {role} shows {clock}, and this computer {now}";
  private static final FindingType WRONG_DAY =
      FindingType.notMet(
              "logger-clock", CLOCK, SHOWS + ", so its own records carry the wrong date.")
          .advising("Set its clock, or give it `clock_wrong: true` and the plan a `date`.");
  private static final FindingType WRONG_TIME =
      FindingType.warning("logger-clock", SHOWS + ".")
          .advising("Set its clock if its log is to be merged with a recorder's.");
  private static final FindingType OPEN =
      FindingType.notMet("channel-open", READS, "Open or overloaded on the {role}: {sensors:all}.")
          .advising("Check the wiring, and each one's `channel` and `sensor`.")
          .at("channels");
  private static final FindingType REMARK = FindingType.warning("logger-remark", "{text}.");

  /**
   * Looks at the loggers that have an address here.
   *
   * @throws InputException for an unknown role or an unreadable address
   */
  public void visit(Map<String, String> addresses) {
    List<String> loggers = PlanParts.loggerRoles(plan);
    List<String> roles = Stream.concat(loggers.stream(), Stream.of(Plan.CONTROLLER)).toList();
    addresses.forEach(
        (role, address) -> {
          if (!roles.contains(role)) {
            throw Unknown.at("--connect", "role", role, roles).exception();
          }
          Address.parse(address);
        });
    findings.require(CLOCK, READS);
    for (String role : loggers) {
      String address = addresses.get(role);
      if (address == null) {
        leaveOpen("The {role} was not connected.", role);
        continue;
      }
      List<PlannedChannel> wired =
          plan.channels().stream().filter(channel -> channel.logger().equals(role)).toList();
      Request.Logger logger;
      try {
        Requests.channels(plan);
        logger =
            Requests.of(
                    Records.with(plan, "channels", wired),
                    "",
                    Map.of(role, address),
                    null,
                    Path.of(""))
                .loggers()
                .get(0);
      } catch (InputException refusal) {
        Beforehand.refuse(refusal, findings);
        leaveOpen("The plan does not say how to scan the {role}.", role);
        continue;
      }
      judge(role, wired, Glance.at(logger));
    }
  }

  private void leaveOpen(String reason, String role) {
    findings.notChecked(CLOCK, reason, role);
    findings.notChecked(READS, reason, role);
  }

  private void judge(String role, List<PlannedChannel> wired, Glance glance) {
    glance.remarks().forEach(remark -> findings.add(REMARK, remark));
    glance
        .clock()
        .ifPresentOrElse(
            clock -> checkClock(role, clock),
            () -> findings.notChecked(CLOCK, "The {role} does not tell its time.", role));
    List<String> open = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    List<Message> read = new ArrayList<>();
    for (PlannedChannel channel : wired) {
      Double reading = glance.readings().get(channel.name());
      if (reading == null) {
        unread.add(channel.name());
      } else if (reading.isNaN()) {
        open.add(channel.name());
      } else {
        read.add(shown(channel, reading));
      }
    }
    if (!open.isEmpty()) {
      findings.add(OPEN, role, open);
    } else if (!unread.isEmpty()) {
      findings.notChecked(
          READS, "{sensors} cannot be read without disturbing the {role}.", unread, role);
    } else {
      findings.met(READS, "{readings:all}.", read);
    }
  }

  private Message shown(PlannedChannel channel, double reading) {
    SensorType type = channel.sensor();
    return type != null && type.isRaw()
        ? Message.of(
            "{sensor} {reading:significant 5} {unit}",
            channel.name(),
            reading,
            type == SensorType.VOLTS ? "V" : "Ω")
        : Message.of(
            "{sensor} {reading:temperature 1}", channel.name(), plan.unit().fromCelsius(reading));
  }

  /** A plan may be checked for a later day, so the clock may show either that day or today. */
  private void checkClock(String role, LocalDateTime clock) {
    Object[] values = {role, minute(clock), minute(now)};
    if (Duration.between(clock, now).abs().compareTo(CLOSE) <= 0) {
      findings.met(CLOCK, SHOWS + ".", values);
    } else if (clock.toLocalDate().equals(day) || clock.toLocalDate().equals(now.toLocalDate())) {
      findings.met(CLOCK, "The {role}'s day is {day}.", role, clock.toLocalDate());
      findings.add(WRONG_TIME, values);
    } else {
      findings.add(WRONG_DAY.whenJudged(!SurveyDays.clockWrong(plan)), values);
    }
  }

  private static String minute(LocalDateTime time) {
    return time.truncatedTo(ChronoUnit.MINUTES).toString().replace('T', ' ');
  }
}
