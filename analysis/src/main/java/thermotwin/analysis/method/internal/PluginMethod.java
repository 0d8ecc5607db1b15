package thermotwin.analysis.method.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.plugin.Provided;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block;

/** A plug-in's method: its verdict is held to its evidence, and its faults name its jar. */
record PluginMethod(Provided<MethodProvider> provided) implements Method {
  private static final FindingType UNEARNED =
      FindingType.notShown(
          "verdict-unearned",
          Criterion.of("verdict-earned", "The verdict follows from the evidence"),
          "The method gave the verdict “{verdict}”, which its evidence does not support.");

  @Override
  public void check(Plan plan) {
    answer(
        () -> {
          provided.provider().method().check(plan);
          return plan;
        });
  }

  @Override
  public Monitor monitor(Plan plan) {
    Monitor monitor = answer(() -> provided.provider().method().monitor(plan));
    return soFar -> answer(() -> monitor.after(soFar));
  }

  @Override
  public Optional<Band> band(Plan plan, SetPoint setpoint) {
    return answer(() -> provided.provider().method().band(plan, setpoint));
  }

  @Override
  public Assessment assess(Plan plan, Recording recording) {
    Assessment given = answer(() -> provided.provider().method().assess(plan, recording));
    Assessment stated =
        new Assessment(
            given.plan(),
            given.title(),
            given.verdict(),
            given.reason(),
            given.findings(),
            given.points(),
            given.corrected(),
            given.rules(),
            () -> answer(given.sections()),
            given.account());
    return isEarned(stated) ? stated : stated.with(UNEARNED.with(stated.verdict().label()));
  }

  /** A method may be stricter than its evidence, but never kinder. */
  private static boolean isEarned(Assessment assessment) {
    Verdict earned = Verdict.of(assessment.account().requirements());
    return switch (assessment.verdict()) {
      case FAIL, INCOMPLETE -> true;
      case PASS, NOT_ASSESSED ->
          (earned == Verdict.PASS || earned == assessment.verdict())
              && assessment.findings().stream()
                  .map(Block.Finding::severity)
                  .noneMatch(
                      severity ->
                          severity == Block.Severity.FAIL || severity == Block.Severity.INCOMPLETE);
    };
  }

  private <T> T answer(Supplier<T> question) {
    try {
      return Objects.requireNonNull(question.get(), "it gave null for an answer");
    } catch (InputException e) {
      throw e; // The fault is the plan's, and has its key.
    } catch (RuntimeException | LinkageError e) {
      throw provided.failure(e);
    }
  }
}
