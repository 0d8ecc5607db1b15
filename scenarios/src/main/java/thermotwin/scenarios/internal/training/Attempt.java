package thermotwin.scenarios.internal.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Section;
import thermotwin.instruments.emulator.Pace;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.internal.live.SurveyWatch;
import thermotwin.scenarios.validation.internal.MethodSupports;

/**
 * One trainee's go at an exercise. Time stands still between actions, and nothing here tells the
 * truth before {@link #finish}. An action that is not possible now is an {@link InputException}.
 * Methods block, and one thread uses them at a time.
 */
public final class Attempt implements AutoCloseable {
  private static final double LONGEST_STEP_MIN = 24 * 60;

  private final Lesson lesson;
  private final long seed;
  private final Situation situation;
  private final Path folder;
  private final List<NotebookEntry> actions = new ArrayList<>();
  private final Repairs repairs;
  private Setup setup;
  private @Nullable Bench bench;
  private @Nullable Logging logging;

  private boolean spoiled;
  private boolean finished;
  private int runs;

  /**
   * Hides a case by the seed. Each run that is logged goes into a new folder under {@code folder}.
   */
  public Attempt(Lesson lesson, long seed, Path folder) {
    this.lesson = lesson;
    this.seed = seed;
    this.situation = new Situation(lesson, seed);
    this.repairs = new Repairs(situation);
    this.folder = folder;
    this.setup = situation.blankSetup();
  }

  public Exercise exercise() {
    return lesson.exercise();
  }

  /** The job as it is handed over: set-point, tolerance, equipment record and channels. */
  public Plan job() {
    return situation.plan();
  }

  /** What lies on the bench when the job is handed over. */
  public Handout handout() {
    return new Handout(situation);
  }

  public Setup setup() {
    return setup;
  }

  /**
   * Changes the wire, the positions or the corrections, which is possible only while the equipment
   * is off.
   */
  public void prepare(Setup next) {
    require(bench == null, "The survey is under way. Start again to change the set-up.");
    require(
        next.reel() == null
            || situation.stock().stream().anyMatch(stock -> stock.name().equals(next.reel())),
        "There is no " + next.reel() + ".");
    require(
        exercise().placeSensors() || next.positions().equals(setup.positions()),
        "The sensors are placed already.");
    next.positions()
        .forEach(
            (sensor, at) -> {
              situation.test(sensor);
              require(situation.isInChamber(at), sensor + " would be outside the chamber.");
            });
    setup = next;
  }

  /** Starts the equipment without logging. */
  public void switchOn() {
    require(bench == null, "The equipment is on already.");
    bench =
        Bench.start(
            situation.scenario(setup, repairs.mended()), situation.surveySeed(), Pace.lockStep());
    bench.listen();
    spoiled = false;
    did("Switched on" + setup.describe(exercise()) + ".");
  }

  /** Takes the first scan, and switches the equipment on if it is not. */
  public void startLogging() {
    require(logging == null, "The logger is scanning already.");
    if (bench == null) {
      switchOn();
    }
    did("Started logging.");
    Path run;
    do {
      run = folder.resolve("run-" + ++runs);
    } while (Files.exists(run));
    logging =
        Logging.start(
            running(),
            situation.scenario(setup, repairs.mended()),
            run,
            exercise().level() == Exercise.Level.GUIDED);
  }

  /** Lets time pass. */
  public void advance(double minutes) {
    require(
        minutes > 0 && minutes <= LONGEST_STEP_MIN,
        "A step is more than 0 minutes and at most a day.");
    if (logging != null) {
      logging.advance(minutes * 60);
    } else {
      running().rack().advance(minutes * 60);
    }
  }

  public boolean isOn() {
    return bench != null;
  }

  public boolean isLogging() {
    return logging != null;
  }

  /** Seconds since the equipment was switched on. */
  public double elapsedS() {
    return bench == null ? 0 : bench.rack().nowS();
  }

  /** The plan that the set-up amounts to, with the positions and corrections that were entered. */
  public Plan plan() {
    return situation.plan(setup);
  }

  /** The raw readings so far. */
  public Recording readings() {
    return logging == null ? new Recording(Series.of(), List.of()) : logging.readings();
  }

  /** The readings as a screen shows them; only a guided exercise marks the hold in them. */
  public SurveyWatch watch() {
    return scanning().watch();
  }

  /** The controller's display with its unit, while a run is logged. */
  public Optional<String> display() {
    return Optional.ofNullable(logging).map(Logging::display);
  }

  /** How far the method has come; only a guided exercise tells. */
  public Optional<Progress> progress() {
    return Optional.ofNullable(logging).flatMap(Logging::told);
  }

  /**
   * Whether {@link #analyse} is on offer: a uniformity survey is judged from the readings alone.
   */
  public boolean offersAnalysis() {
    return !MethodSupports.isWorkedByHand(job());
  }

  /** The method's figures for the run so far, without its verdict. */
  public List<Section> analyse() {
    require(offersAnalysis() && logging != null, "There is nothing to analyse.");
    did("Analysed the readings.");
    return Methods.of(job()).assess(plan(), readings()).sections().get();
  }

  /** The live warnings since the last call; only a guided exercise gives any. */
  public List<NotebookEntry> takeWarnings() {
    return logging == null ? List.of() : logging.takeWarnings();
  }

  /** What a close look at a test sensor and its wiring shows. */
  public String inspect(String sensor) {
    String seen = repairs.lookAt(situation.test(sensor), setup, elapsedS());
    did("Inspected " + sensor + ": " + seen);
    return seen;
  }

  /** What a walk round the equipment and the logger shows. */
  public String inspectEquipment() {
    running();
    String seen = repairs.lookRound(setup, elapsedS());
    did("Inspected the equipment: " + seen);
    return seen;
  }

  /** Fits a new sensor in place of the old. What the old one logged stays in the run. */
  public void replace(String sensor) {
    PlannedChannel channel = situation.test(sensor);
    Bench running = running();
    require(
        !offersAnalysis(), "These are the instruments under calibration, and there are no spares.");
    require(
        !exercise().placeSensors() || setup.positions().containsKey(sensor),
        sensor + " is not in the equipment.");
    repair(() -> repairs.replace(channel, setup, running));
    did("Replaced " + sensor + ".");
  }

  /** Puts the logger in a box, out of any draught. */
  public void shieldLogger() {
    Bench running = running();
    repair(() -> repairs.shieldLogger(setup, running));
    did("Shielded the logger.");
  }

  /** Ends the run and lets the equipment return to room temperature. Repairs stay made. */
  public void startAgain() {
    running();
    did("Stopped, to start again.");
    shutDown();
  }

  /** Ends the run here, marks the answer, and reveals the truth. */
  public Debrief finish(Answer answer) {
    require(
        exercise().diagnoses().contains(answer.diagnosis()),
        "'" + answer.diagnosis() + "' is not among the diagnoses.");
    did("Finished: " + answer.finding() + "; verdict " + Scalars.spelling(answer.verdict()) + ".");
    Logging ended = logging;
    Marking.Run run =
        ended == null
            ? null
            : new Marking.Run(
                ended.end().assessment(), ended.truth(), ended.isDone(), repairs.mended(), spoiled);
    close();
    return new Marking(situation, setup, run, repairs.soundButReplaced(), answer)
        .debrief(lesson.name(), seed, actions);
  }

  @Override
  public void close() {
    finished = true;
    shutDown();
  }

  private void shutDown() {
    try {
      if (logging != null) {
        logging.end();
      }
    } finally {
      logging = null;
      if (bench != null) {
        bench.close();
        bench = null;
      }
    }
  }

  /** What a fault has falsified before it is mended stays in the run. */
  private void repair(Runnable work) {
    boolean falsified = logging != null && repairs.present(setup, elapsedS()).isPresent();
    work.run();
    spoiled |= falsified && repairs.mended();
  }

  private Logging scanning() {
    require(logging != null, "Start logging first.");
    return Objects.requireNonNull(logging);
  }

  private Bench running() {
    require(bench != null, "Switch the equipment on first.");
    return Objects.requireNonNull(bench);
  }

  private void did(String what) {
    require(!finished, "The exercise is over.");
    actions.add(new NotebookEntry(elapsedS(), what));
  }

  private void require(boolean condition, String otherwise) {
    if (finished || !condition) {
      throw InputError.of("out-of-turn", "{reason}", finished ? "The exercise is over." : otherwise)
          .exception();
    }
  }
}
