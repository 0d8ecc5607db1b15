package thermotwin.analysis.method;

import java.util.Locale;
import java.util.StringJoiner;
import thermotwin.analysis.finding.Requirement;

/** What an assessment concluded, for the document ID. It has no wording, since that may change. */
final class Judgement {
  private Judgement() {}

  static String text(Assessment assessment, Provenance provenance) {
    StringJoiner text = new StringJoiner("\n");
    text.add(assessment.verdict().name() + (provenance.simulated() ? " simulated" : ""));
    assessment.account().requirements().stream()
        .filter(requirement -> requirement.state() != Requirement.State.NOT_CHECKED)
        .map(requirement -> requirement.criterion().code() + " " + requirement.state().name())
        .sorted()
        .forEach(text::add);
    for (PointResult point : assessment.points()) {
      text.add(figures(point.setpoint(), point.holdStartS(), point.holdEndS()));
      for (ChannelResult channel : point.channels()) {
        text.add(channel.name() + " " + figures(channel.min(), channel.max(), channel.mean()));
      }
    }
    return text.toString();
  }

  /** Rounded, since a last digit may differ between computers. */
  private static String figures(double first, double second, double third) {
    return String.format(Locale.ROOT, "%.6e %.6e %.6e", first, second, third);
  }
}
