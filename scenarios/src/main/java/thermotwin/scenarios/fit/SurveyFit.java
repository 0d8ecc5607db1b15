package thermotwin.scenarios.fit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Recording.Note;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.fit.FitProgress;
import thermotwin.twin.internal.fit.Estimate;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.TwinSpec;

/**
 * Tunes a twin's equipment until its logger would have written the log. Readings are compared
 * uncorrected, so the plan's certificates then act on the twin's as they did on the real ones.
 */
final class SurveyFit {
  /** More of one steady state tells nothing new, and costs time. */
  private static final double MOST_STAGE_S = 12 * 3600;

  private final Plan plan;
  private final FitSettings settings;

  private final List<Note> notes = new ArrayList<>();
  private final Recording measured;
  private final LoggedCourse course;
  private final LogModel logModel;
  private final Misfit misfit;

  static Fit of(
      Path source,
      LogOptions options,
      Scenario scenario,
      FitSettings settings,
      FitProgress progress) {
    TwinSpec given = scenario.twinIfAny().orElse(null);
    Plan plan =
        scenario.checking(
            () -> {
              Plan written = scenario.plan();
              if (!written.listsChannels()
                  || written.setpoints().isEmpty()
                  || MethodProviders.of(written).readsSignals()) {
                throw InputError.of(
                        "plan-not-fittable",
                        "to fit a twin, the plan must list the set-points and the contact sensors of the survey")
                    .exception();
              }
              return given == null ? Plans.wired(written) : written;
            });
    StoredRun run =
        RunFile.isRun(source) || Files.isDirectory(source) ? RunFile.read(source) : null;
    Recording log =
        run != null
            ? run.recording()
            : LogFile.read(source, plan.withLog(options).logOptions()).recording();
    try {
      return new SurveyFit(source, log, plan, given, settings)
          .fit(source, given, run != null && run.simulated(), progress);
    } catch (IllegalArgumentException e) {
      throw InputError.of("not-fittable", "cannot be fitted: {cause}", InputError.from(e).message())
          .in(source)
          .exception(e);
    }
  }

  private SurveyFit(
      Path source, Recording log, Plan plan, @Nullable TwinSpec given, FitSettings settings) {
    this.plan = plan;
    this.settings = settings;

    int scans = Signals.scansUntil(log, settings.lastSeenS());
    List<Channel> channels = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (PlannedChannel planned : plan.channels()) {
      Integer number = planned.channel();
      if (!Plans.isThermometer(planned)) {
        continue;
      }
      if (number == null
          || (given != null && !(given.sensor(number).orElse(null) instanceof Sensor.Contact))) {
        throw InputError.of(
                "channel-not-in-twin",
                "channel '{channel}' is not wired to a thermometer in the twin.yaml beside the plan",
                planned.name())
            .exception();
      }
      Channel logged = ChannelNames.find(log, planned.name(), number);
      if (Signals.hasEnough(logged, scans) || scans < 20) {
        channels.add(new Channel(planned.name(), logged.unit(), logged.values()));
        numbers.add(number);
      } else {
        notes.add(
            new Note(
                "channel-not-fitted", planned.name() + " has too few readings, and was left out."));
      }
    }
    if (channels.isEmpty()) {
      throw InputError.of("too-few-readings", "none of the plan's sensors has readings to fit")
          .in(source)
          .exception();
    }
    measured = Signals.select(log, channels, plan.unit());
    Signals.requireEnough(source.toString(), measured, scans);
    int setpoints = plan.setpoints().size();
    int looked =
        setpoints > 1
            ? scans
            : Math.min(scans, Math.max(20, Signals.scansUntil(log, MOST_STAGE_S)));
    course = course(looked);
    logModel = new LogModel(course, numbers);
    misfit = new Misfit(course, Signals.celsius(measured));
    if (course.scans() < scans) {
      notes.add(
          new Note(
              "part-fitted",
              "Only the log up to "
                  + Numbers.clock(course.timesS[course.scans() - 1])
                  + " was fitted: "
                  + (course.scans() < looked
                      ? "after that the equipment leaves the last set-point."
                      : "the rest repeats the same steady state.")));
    }
    if (course.stages.size() < setpoints) {
      notes.add(
          new Note(
              "setpoints-not-seen",
              "The part fitted reaches "
                  + course.stages.size()
                  + " of the plan's "
                  + setpoints
                  + " set-points; the twin holds the last of those to the end."));
    }
  }

  private LoggedCourse course(int scans) {
    return new LoggedCourse(
        measured.timesS().toArray(),
        Signals.celsius(measured),
        scans,
        plan.setpoints().stream().map(setpoint -> plan.unit().toCelsius(setpoint.value())).toList(),
        !MethodProviders.of(plan).judgesCycles());
  }

  private Fit fit(Path source, @Nullable TwinSpec given, boolean simulated, FitProgress progress) {
    var tuning = new Tuning(course, logModel, misfit, settings, progress);
    Tuning.Trial best = given != null ? tuning.ofTwin(given) : tuning.ofLayouts(guessedTwins());
    Map<String, Double> values = best.estimate().values();
    values.replaceAll((name, value) -> Estimate.tidy(value));
    List<double[]> model = logModel.readings(best.twin(), values, measured.scans());
    Recording predicted = Signals.like(measured, model);
    var judgement =
        new Judgement(measured, gradeFit(predicted, model), gradePrediction(predicted, model));
    FitResult result =
        judgement.result(
            "equipment", settings.untilS(), List.of(), best.estimate().parameters(), notes);
    return new Fit(
        result,
        measured,
        predicted,
        LogModel.with(best.twin(), values),
        Plans.rehearsable(plan),
        source,
        simulated);
  }

  private List<TwinSpec> guessedTwins() {
    notes.add(
        new Note(
            "twin-from-plan",
            "There was no twin.yaml beside the plan, so the equipment was taken to be a box of typical build around the sensors. It may be kelvins out at another set-point. Put the real size, power, control and circulation in twin.yaml, and fit again."));
    LocalDate date = plan.date() != null ? plan.date() : StarterTwin.dateOf(measured);
    return new StarterTwin(plan).candidates(course, date);
  }

  private Grade gradeFit(Recording predicted, List<double[]> model) {
    var grade = new Grade(measured, predicted, 0, course.scans(), course.rippleK());
    for (LoggedCourse.Stage stage : course.stages) {
      if (stage.settled() < stage.to()) {
        addSettled(grade, stage, model, 0);
      } else {
        notes.add(
            new Note(
                "not-settled",
                "The part fitted does not settle at "
                    + Numbers.plain(stage.setpointCelsius())
                    + " °C, so it says little of the steady field there."));
      }
    }
    return grade;
  }

  /** The only use of the scans after {@code --until}. */
  private Grade gradePrediction(Recording predicted, List<double[]> model) {
    int seen = Signals.scansUntil(measured, settings.lastSeenS());
    LoggedCourse whole = seen < measured.scans() ? course(measured.scans()) : course;
    int end = Math.max(seen, whole.scans());
    if (end < measured.scans()) {
      notes.add(
          new Note(
              "part-predicted",
              "The prediction is not scored after "
                  + Numbers.clock(whole.timesS[end - 1])
                  + ", by when the equipment has left the last set-point."));
    }
    var grade = new Grade(measured, predicted, seen, end, whole.rippleK());
    for (LoggedCourse.Stage stage : whole.settledFrom(seen)) {
      // What is left may be a part of one cycle.
      addSettled(grade, stage, model, stage.rippleK());
    }
    return grade;
  }

  private void addSettled(
      Grade grade, LoggedCourse.Stage stage, List<double[]> model, double slackK) {
    double[] errors = misfit.settledErrors(stage, model);
    int worst =
        IntStream.range(0, errors.length)
            .boxed()
            .max(Comparator.comparingDouble(c -> Math.abs(errors[c])))
            .orElseThrow();
    double goodK =
        Math.max(0.3, 0.001 * Math.abs(stage.setpointCelsius() - StarterTwin.ROOM_CELSIUS));
    grade.addSettled(
        measured.channels().get(worst).name(), Math.abs(errors[worst]), goodK + slackK);
  }
}
