package thermotwin.scenarios.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.twin.fit.FitProgress;
import thermotwin.twin.internal.fit.Constraints;
import thermotwin.twin.internal.fit.Estimate;
import thermotwin.twin.internal.fit.Estimator;
import thermotwin.twin.internal.fit.FreeParameter;
import thermotwin.twin.internal.kinds.EquipmentKinds;
import thermotwin.twin.spec.Control;
import thermotwin.twin.spec.TwinSpec;

/** The search for the values with which a twin repeats a logged survey. */
final class Tuning {
  /** By how much a twin's values may be out: one that was given, and one that was guessed. */
  private static final double GIVEN_FACTOR = 2;

  private static final double GUESSED_FACTOR = 5;

  /** A sensor further off than this shows some other fault than its zone's control error. */
  private static final double MOST_CONTROL_ERROR_K = 30;

  /** However well it fits, the model is not believed beyond the allowances of {@link Misfit}. */
  private static final double LEAST_NOISE = 1;

  /** A twin as it was before the search, and the values found for it. */
  record Trial(TwinSpec twin, Estimate estimate) {}

  private final LoggedCourse course;
  private final LogModel logModel;
  private final Misfit misfit;
  private final FitSettings settings;
  private final FitProgress progress;
  private double done;

  Tuning(
      LoggedCourse course,
      LogModel logModel,
      Misfit misfit,
      FitSettings settings,
      FitProgress progress) {
    this.course = course;
    this.logModel = logModel;
    this.misfit = misfit;
    this.settings = settings;
    this.progress = progress;
  }

  /** With the room, or the equipment, as warm as the log's first readings say. */
  private TwinSpec started(TwinSpec twin) {
    String path =
        twin.equipment().startCelsius() == null ? "ambient.celsius" : "equipment.start_celsius";
    return logModel.startsAtRest(twin)
        ? RecordEditor.withNumber(twin, path, course.level[0])
        : twin;
  }

  /** A controller's limits leave more than one valley in the cost, so there are several starts. */
  Trial ofTwin(TwinSpec given) {
    TwinSpec asGiven = started(given);
    TwinSpec scaled = powered(asGiven);
    List<Trial> trials = new ArrayList<>();
    trials.add(trial(asGiven, GIVEN_FACTOR, Map.of(), 0.2, "the twin as given"));
    if (given.equipment().control().zones().size() == 1) {
      trials.add(trial(scaled, GIVEN_FACTOR, Map.of(), 0.2, "the twin with its power scaled"));
    } else {
      TwinSpec balanced = balanced(scaled);
      trials.add(trial(balanced, GIVEN_FACTOR, Map.of(), 0.2, "the twin with its zones balanced"));
      trials.add(trial(apart(balanced), GIVEN_FACTOR, Map.of(), 0.2, "its zones further apart"));
    }
    return refined(trials, GIVEN_FACTOR, "the timing as well");
  }

  /** Finds the best of several guesses at the layout. */
  Trial ofLayouts(List<TwinSpec> twins) {
    List<Trial> trials = new ArrayList<>();
    for (TwinSpec twin : twins) {
      trials.add(
          trial(
              powered(started(twin)),
              GUESSED_FACTOR,
              Map.of(),
              0.7 / twins.size(),
              "layout " + (trials.size() + 1) + " of " + twins.size()));
    }
    return refined(trials, GUESSED_FACTOR, "the best layout");
  }

  private Trial refined(List<Trial> rough, double factor, String stage) {
    Trial best =
        rough.stream()
            .min(Comparator.comparingDouble(trial -> trial.estimate().rms()))
            .orElseThrow();
    return trial(best.twin(), factor, best.estimate().values(), 1 - done, stage);
  }

  /**
   * Shifts each zone's control error until the sensor nearest to it settles where it did. Zones
   * that disagree hand the load to one of them, and the error of a zone whose heater is off has no
   * effect for a descent to follow.
   */
  private TwinSpec balanced(TwinSpec guess) {
    LoggedCourse.Stage stage = course.stages.get(0);
    Map<String, Double> timings =
        logModel.timings(guess).stream()
            .collect(Collectors.toMap(FreeParameter::name, FreeParameter::start));
    TwinSpec twin = guess;
    for (int round = 0; round < 2 && stage.settled() < stage.to(); round++) {
      double[] errorsK = misfit.settledErrors(stage, logModel.readings(twin, timings, stage.to()));
      for (int zone = 0; zone < twin.equipment().control().zones().size(); zone++) {
        twin = shifted(twin, zone, errorsK[logModel.nearestToControl(twin, zone)]);
      }
    }
    return twin;
  }

  /** Zones warm each other, so their control sensors may disagree by more than the field shows. */
  private TwinSpec apart(TwinSpec guess) {
    double[] errorsK =
        guess.equipment().control().zones().stream().mapToDouble(Control.Zone::errorK).toArray();
    double meanK = DoubleStream.of(errorsK).average().orElseThrow();
    TwinSpec twin = guess;
    for (int zone = 0; zone < errorsK.length; zone++) {
      twin = shifted(twin, zone, (errorsK[zone] - meanK) / 2);
    }
    return twin;
  }

  private TwinSpec shifted(TwinSpec twin, int zone, double shiftK) {
    String path = Tunables.controlError(zone);
    double errorK = RecordEditor.number(twin, path) + shiftK;
    return Math.abs(errorK) < MOST_CONTROL_ERROR_K && !isFixed(twin, path)
        ? RecordEditor.withNumber(twin, path, errorK)
        : twin;
  }

  /** The first guess at a fixed parameter may be the value that it keeps. */
  private boolean isFixed(TwinSpec twin, String path) {
    return constraints(unknowns(twin, GIVEN_FACTOR)).fixed().containsKey(path);
  }

  private List<FreeParameter> unknowns(TwinSpec twin, double factor) {
    return Stream.concat(Tunables.of(twin, factor).stream(), logModel.timings(twin).stream())
        .toList();
  }

  private Constraints constraints(List<FreeParameter> unknowns) {
    return settings.constraints(unknowns.stream().map(FreeParameter::name).toList());
  }

  /** Scales the power until the twin gets as far as the log by the time that is half way. */
  private TwinSpec powered(TwinSpec guess) {
    String path = Tunables.of(guess, GUESSED_FACTOR).get(0).name();
    double riseK = course.stages.get(0).plateauCelsius() - course.level[0];
    int half =
        IntStream.range(0, course.scans())
            .filter(scan -> (course.level[scan] - course.level[0]) / riseK > 0.5)
            .findFirst()
            .orElse(0);
    if (half <= 1
        || !logModel.startsAtRest(guess)
        || !EquipmentKinds.risesWithPower(guess.equipment())
        || isFixed(guess, path)) {
      return guess;
    }
    TwinSpec twin = guess;
    for (int round = 0; round < 4; round++) {
      double reached =
          logModel.readings(twin, Map.of(LogModel.LEAD, -course.idleS()), half + 1).stream()
              .mapToDouble(sensor -> sensor[half])
              .average()
              .orElseThrow();
      double ratio = Math.abs((course.level[half] - course.level[0]) / (reached - course.level[0]));
      twin =
          RecordEditor.withNumber(
              twin,
              path,
              Math.min(
                  1e7,
                  Math.max(
                      1, RecordEditor.number(twin, path) * Math.min(5, Math.max(0.2, ratio)))));
    }
    return twin;
  }

  /** A rough fit from the first guesses, or a final one from the values of a rough one. */
  private Trial trial(
      TwinSpec twin, double factor, Map<String, Double> from, double share, String stage) {
    List<FreeParameter> unknowns = unknowns(twin, factor);
    Constraints constraints = constraints(unknowns);
    if (from.isEmpty() && logModel.startsAtRest(twin)) {
      // While all else is far out, the start would move to make up for it and stick a cycle away.
      constraints = constraints.holding(LogModel.LEAD);
    }
    double end = done + share;
    var estimator =
        new Estimator(
            unknowns,
            constraints,
            List.of(),
            values -> misfit.residuals(logModel.readings(twin, values, course.scans())),
            LEAST_NOISE,
            () -> {
              if (progress.cancelled()) {
                throw new CancellationException();
              }
              done += (end - done) / 12;
              progress.reached(done, stage);
            });
    var trial = new Trial(twin, estimator.fit(from, from.isEmpty() ? 1 : 2, 12));
    done = end;
    return trial;
  }
}
