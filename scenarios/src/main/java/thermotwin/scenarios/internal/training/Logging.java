package thermotwin.scenarios.internal.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.internal.live.SurveyWatch;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;

/**
 * A real survey over the bench's sockets, which stands still between the trainee's steps and ends
 * when the trainee says so. The trainee's thread and acquisition's take turns, so they share the
 * fields safely.
 */
final class Logging implements Observer {
  private final Bench bench;
  private final Plan plan;
  private final Truth.Trace truth;
  private final Semaphore acquisitionsTurn = new Semaphore(0);
  private final Semaphore traineesTurn = new Semaphore(0);
  private final CompletableFuture<Analysis> analysis = new CompletableFuture<>();
  private final boolean guided;
  private final SurveyWatch watch;
  private final List<NotebookEntry> warnings = new ArrayList<>();
  private Recording soFar = new Recording(Series.of(), List.of());
  private Progress progress = new Progress(Progress.Phase.APPROACHING, 0, Double.NaN);
  private double displayCelsius;
  private double untilS;
  private boolean ending;

  private Logging(Bench bench, Plan plan, boolean guided) {
    this.guided = guided;
    this.watch = new SurveyWatch(plan);
    this.bench = bench;
    this.plan = plan;
    this.truth = new Truth.Trace(Locations.tests(plan.channels()));
  }

  /**
   * Starts the survey, and returns after its first scan.
   *
   * @param guided whether the trainee is told the method's progress and warnings
   */
  static Logging start(Bench bench, Scenario scenario, Path folder, boolean guided) {
    Logging logging = new Logging(bench, scenario.plan(), guided);
    Survey survey =
        Survey.start(
            scenario,
            new Connection.ToInstruments(bench.addresses(), false),
            false,
            folder,
            logging);
    Thread waiter = new Thread(() -> logging.await(survey), "training-survey");
    waiter.setDaemon(true);
    waiter.start();
    logging.takeTurn();
    return logging;
  }

  private void await(Survey survey) {
    try {
      analysis.complete(survey.await());
    } catch (RuntimeException e) {
      analysis.completeExceptionally(e);
    } finally {
      traineesTurn.release();
    }
  }

  /** Lets the survey run for at least one scan more. */
  void advance(double seconds) {
    untilS = soFar.durationS() + seconds - plan.intervalS() / 2;
    handOver();
  }

  Analysis end() {
    ending = true;
    handOver();
    return result();
  }

  private void handOver() {
    if (!analysis.isDone()) {
      acquisitionsTurn.release();
      takeTurn();
    }
  }

  private void takeTurn() {
    traineesTurn.acquireUninterruptibly();
    if (analysis.isCompletedExceptionally()) {
      result();
    }
  }

  private Analysis result() {
    try {
      return analysis.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }

  Recording readings() {
    return soFar;
  }

  SurveyWatch watch() {
    return watch;
  }

  /** What the controller showed at the last scan, in the plan's unit. */
  String display() {
    return new Words(plan.unit()).temperature(plan.unit().fromCelsius(displayCelsius), 1);
  }

  boolean isDone() {
    return progress.phase() == Progress.Phase.DONE;
  }

  Optional<Progress> told() {
    return guided ? Optional.of(progress) : Optional.empty();
  }

  List<NotebookEntry> takeWarnings() {
    List<NotebookEntry> fresh = List.copyOf(warnings);
    warnings.clear();
    return fresh;
  }

  Recording truth() {
    return truth.recording();
  }

  @Override
  public void scanned(Recording recording, Progress now) {
    soFar = recording;
    progress = now;
    watch.scanned(
        recording,
        told().orElse(new Progress(Progress.Phase.APPROACHING, now.point(), Double.NaN)));
    displayCelsius =
        bench
            .call(
                (twin, nowS) -> {
                  truth.add(recording.durationS(), channel -> twin.trueCelsius(nowS, channel));
                  return twin.displayCelsius(nowS, 0);
                })
            .join();
  }

  @Override
  public boolean ends(Progress now) {
    if (soFar.durationS() >= untilS) {
      traineesTurn.release();
      acquisitionsTurn.acquireUninterruptibly();
    }
    return ending;
  }

  @Override
  public void setpointWanted(SetPoint setpoint) {
    bench.dial(plan.unit().toCelsius(setpoint.value()));
  }

  @Override
  public void warned(String message) {
    if (guided) {
      warnings.add(new NotebookEntry(bench.rack().nowS(), message));
    }
  }
}
