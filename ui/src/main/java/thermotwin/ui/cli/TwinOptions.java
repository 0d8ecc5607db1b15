package thermotwin.ui.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.rack.Models;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Connection;

/** The options that shape a twin's bench. */
final class TwinOptions {
  private static final long DEFAULT_SEED = 1;

  @Option(
      names = "--logger",
      completionCandidates = Completions.Loggers.class,
      paramLabel = "MODEL",
      description = "The logger to emulate: ${COMPLETION-CANDIDATES}.")
  @Nullable String logger;

  @Option(
      names = "--controller",
      completionCandidates = Completions.Controllers.class,
      // The completion script keeps one list of names for each label.
      paramLabel = "CONTROLLER",
      description = "The controller to emulate: ${COMPLETION-CANDIDATES}.")
  @Nullable String controller;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the twin's noise and disturbances. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description =
          "Twin seconds a second, or 'max' for as fast as scans are drained. Default: max in a survey, 1 when served.")
  @Nullable String speed;

  long seed() {
    return seed == null ? DEFAULT_SEED : seed;
  }

  boolean anyGiven() {
    return seed != null || speed != null || logger != null || controller != null;
  }

  /** A twin for one survey, at full speed unless told otherwise. */
  Connection.ToTwin connection() {
    return new Connection.ToTwin(seed(), speedOr(Double.POSITIVE_INFINITY));
  }

  /** Infinite for {@code max}. */
  double speedOr(double fallback) {
    if (speed == null || speed.equalsIgnoreCase("max")) {
      return speed == null ? fallback : Double.POSITIVE_INFINITY;
    }
    try {
      double times = Typed.number(speed);
      if (times > 0) {
        return times;
      }
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).under("--speed").exception(e);
    }
    throw InputError.ofKey("--speed", "out-of-range", "must be above 0, or 'max'").exception();
  }

  Scenario applyTo(Scenario scenario) {
    Plan plan = scenario.plan();
    if (logger != null) {
      plan = plan.withModel(Plan.LOGGER, Models.logger(logger));
    }
    if (controller != null) {
      plan = plan.withModel(Plan.CONTROLLER, Models.controller(controller));
    }
    return logger == null && controller == null ? scenario : scenario.withPlan(plan);
  }
}
