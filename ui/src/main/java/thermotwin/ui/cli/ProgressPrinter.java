package thermotwin.ui.cli;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.survey.Observer;

/** Tells the terminal how a survey goes: at each change of phase, and every few seconds between. */
final class ProgressPrinter implements Observer {
  private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(10);

  private final Plan plan;
  private final Output output;
  private final Consumer<LocalDate> firstDay;
  private Progress shown = new Progress(Progress.Phase.DONE, -1, 0);
  private long shownNs;

  /** {@code firstDay} is told the day of the first scan. */
  ProgressPrinter(Plan plan, Output output, Consumer<LocalDate> firstDay) {
    this.firstDay = firstDay;
    this.plan = plan;
    this.output = output;
  }

  @Override
  public void started(Map<String, String> identities, boolean simulated) {
    identities.forEach((role, identity) -> output.remark(role + ": " + identity));
  }

  @Override
  public void scanned(Recording soFar, Progress progress) {
    if (soFar.scans() == 1 && soFar.start() != null) {
      firstDay.accept(soFar.start().toLocalDate());
    }
    boolean onward =
        progress.point() != shown.point() || progress.phase().compareTo(shown.phase()) > 0;
    if (!onward && System.nanoTime() - shownNs < QUIET_NS) {
      return;
    }
    shown = progress;
    shownNs = System.nanoTime();
    int last = soFar.scans() - 1;
    Set<String> tests =
        plan.channels().stream()
            .filter(channel -> channel.role() == Role.TEST)
            .map(PlannedChannel::name)
            .collect(Collectors.toSet());
    DoubleSummaryStatistics now =
        soFar.temperatures().stream()
            .filter(channel -> tests.contains(channel.name()))
            .mapToDouble(channel -> plan.unit().fromCelsius(channel.values().get(last)))
            .filter(Double::isFinite)
            .summaryStatistics();
    output.remark(
        Display.clock(soFar.durationS())
            + "  scan "
            + soFar.scans()
            + "  "
            + Display.spelling(progress.phase())
            + (progress.point() < plan.setpoints().size()
                ? " (" + temperature(plan.setpoints().get(progress.point())) + ")"
                : "")
            + (now.getCount() == 0
                ? ""
                : "  raw "
                    + Display.fixed(now.getMin(), 1)
                    + " to "
                    + Display.fixed(now.getMax(), 1))
            + hold(progress));
  }

  private static String hold(Progress progress) {
    Message why = progress.waitingFor();
    return (Double.isNaN(progress.holdFromS())
            ? ""
            : (progress.phase() == Progress.Phase.SETTLING ? "  provisional hold" : "  hold")
                + " from "
                + Display.clock(progress.holdFromS()))
        + (progress.remainingS() > 0
            ? "  " + Display.duration(Math.rint(progress.remainingS())) + " left"
            : "")
        + (why == null ? "" : "  " + why.text());
  }

  @Override
  public void setpointWanted(SetPoint setpoint) {
    output.remark(
        "Set the equipment to " + temperature(setpoint) + ", unless its programme does so.");
  }

  @Override
  public void warned(String message) {
    output.remark("warning: " + message);
  }

  @Override
  public void linkChanged(String role, boolean up, String message) {
    output.remark((up ? "" : "warning: ") + message);
  }

  private String temperature(SetPoint setpoint) {
    return Display.plain(setpoint.value()) + " " + plan.unit().symbol();
  }
}
