package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.method.Account;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

/** Carries a log's relative humidity through any method, so that it is never passed over. */
public final class Humidity {
  public static final Criterion IN_RANGE =
      Criterion.limit("humidity", "The relative humidity within its limits");

  private static final FindingType NOT_JUDGED =
      FindingType.notShown(
              "humidity-not-judged",
              IN_RANGE,
              "The humidity was not judged: {sensors} read {min:fixed 1} to {max:fixed 1} %RH.")
          .advising("To judge it, give limits under `mapping.humidity` in a mapping's plan.")
          .whenJudged(false);

  private Humidity() {}

  /** Readings in %RH. */
  public static Channel channel(String name, Series values) {
    return new Channel(name, Unit.OTHER, values)
        .withMeaning(
            new Meaning(
                Meaning.Quantity.HUMIDITY,
                Meaning.Role.TEST,
                Meaning.Basis.GIVEN,
                "plan",
                "by the plan",
                "%RH"));
  }

  /** With these channels of humidity, each in place of an auxiliary one of its name. */
  public static Recording with(Recording corrected, List<Channel> humidity) {
    List<Channel> channels = new ArrayList<>(corrected.channels());
    for (Channel column : humidity) {
      int at = channels.stream().map(Channel::name).toList().indexOf(column.name());
      if (at >= 0 && channels.get(at).unit() == Unit.OTHER) {
        channels.set(at, column);
      } else {
        channels.add(column);
      }
    }
    return corrected.withChannels(channels);
  }

  /** So that nobody takes a verdict to cover humidity that is only shown. */
  static String qualify(String reason, Account account) {
    boolean unjudged =
        account.requirements().stream()
            .anyMatch(
                one ->
                    one.criterion().equals(IN_RANGE)
                        && one.state() == Requirement.State.NOT_CHECKED);
    return unjudged ? reason + " The humidity was not judged." : reason;
  }

  /**
   * Unless the method has judged the humidity: says that it was not, and adds it as logged to the
   * corrected readings.
   */
  static Recording carry(Recording raw, Recording corrected, Findings findings) {
    List<Channel> logged =
        raw.measuring(Meaning.Quantity.HUMIDITY).stream()
            .filter(column -> column.values().valid().findAny().isPresent())
            .toList();
    if (logged.isEmpty()
        || findings.requirements().stream().anyMatch(one -> one.criterion().equals(IN_RANGE))) {
      return corrected;
    }
    DoubleSummaryStatistics readings = new DoubleSummaryStatistics();
    logged.forEach(column -> column.values().valid().forEach(readings));
    findings.add(
        NOT_JUDGED,
        logged.stream().map(Channel::name).toList(),
        readings.getMin(),
        readings.getMax());
    return with(corrected, logged);
  }
}
