package thermotwin.scenarios.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Block.Finding;
import thermotwin.scenarios.validation.internal.MethodSupports;
import thermotwin.twin.spec.Fault;

/** Marks what a trainee did and concluded against the hidden case and the twin's truth. */
final class Marking {
  /**
   * How near (in the plan's unit) an entered correction must be: half of the last digit that a
   * report prints.
   */
  private static final double CORRECTION_SLACK = 0.05;

  private static final Set<String> HOLD_FINDINGS =
      Set.of("no-hold", "hold-too-short", "drift", "not-stabilised", "unexplained-departure");
  private static final Set<String> LAYOUT_FINDINGS = Set.of("too-few-sensors", "sensor-placement");

  /**
   * The last run that was logged.
   *
   * @param done whether the method had all that it needed
   * @param spoiled whether it holds readings that the hidden fault falsified before it was mended
   */
  record Run(
      Assessment assessment, Recording truth, boolean done, boolean mended, boolean spoiled) {}

  private final Situation situation;
  private final Setup setup;
  private final @Nullable Run run;
  private final Set<String> soundButReplaced;
  private final Answer answer;
  private final List<Debrief.Check> checks = new ArrayList<>();

  Marking(
      Situation situation,
      Setup setup,
      @Nullable Run run,
      Set<String> soundButReplaced,
      Answer answer) {
    this.situation = situation;
    this.setup = setup;
    this.run = run;
    this.soundButReplaced = soundButReplaced;
    this.answer = answer;
  }

  Debrief debrief(String name, long seed, List<NotebookEntry> actions) {
    Verdict truth = Truth.verdict(situation, run == null ? 0 : run.truth().durationS());
    markSetup();
    markRun(truth);
    String hidden = markDiagnosis();
    markVerdict(truth);
    return new Debrief(
        name,
        situation.exercise().title(),
        seed,
        hidden,
        truth,
        answer,
        checks,
        actions,
        run == null ? null : run.assessment(),
        run == null ? null : run.truth());
  }

  /** Returns the hidden case in words. */
  private String markDiagnosis() {
    Optional<Fault> fault = situation.fault(setup);
    Optional<Fault> onSensor = fault.filter(found -> found.channel() != null);
    List<String> where =
        onSensor
            .map(
                found ->
                    situation.tests().stream()
                        .filter(test -> Symptoms.concerns(found, test))
                        .map(PlannedChannel::name)
                        .toList())
            .orElse(Stream.ofNullable(situation.hidden().sensor()).toList());
    String hidden =
        situation.hidden().answer()
            + (where.isEmpty() ? "" : " (" + String.join(" and ", where) + ")")
            + fault
                .filter(found -> found.fromMin() > 0)
                .map(found -> ", from " + Numbers.clock(found.fromMin() * 60))
                .orElse("");
    check(
        "Diagnosis",
        answer.diagnosis().equals(situation.hidden().answer())
            && (where.isEmpty() || (answer.sensor() != null && where.contains(answer.sensor()))),
        "You said: " + answer.finding() + ". The case was: " + hidden + ".",
        Objects.requireNonNullElse(
            situation.hidden().lesson(),
            "Name a fault only on evidence from the readings or an inspection."));
    return hidden;
  }

  private void markSetup() {
    Exercise exercise = situation.exercise();
    if (!exercise.wires().isEmpty()) {
      Optional<String> objection =
          setup.reel() == null
              ? Optional.of("None was chosen.")
              : situation.objectionTo(setup).map(why -> setup.reel() + ": " + why);
      check(
          "Wire",
          objection.isEmpty(),
          objection.orElse(setup.reel() + " was fit for use."),
          "Use the type that the logger is set for, within its use count, with a certificate in date and ends that agree.");
    }
    if (exercise.placeSensors()) {
      checkFindings(
          "Layout",
          LAYOUT_FINDINGS,
          "The sensors covered the work zone.",
          "Cover every corner and the centre, with at least the number of sensors that the volume asks for.");
    }
    if (exercise.enterCorrections()) {
      double sensor = situation.correction(situation.sensorCertificate(setup));
      double logger = situation.correction(situation.loggerCertificate());
      check(
          "Corrections",
          Math.abs(setup.sensorCorrection() - sensor) <= CORRECTION_SLACK
              && Math.abs(setup.loggerCorrection() - logger) <= CORRECTION_SLACK,
          "Entered "
              + Numbers.signed(setup.sensorCorrection(), 2)
              + " and "
              + Numbers.signed(setup.loggerCorrection(), 2)
              + "; the certificates give "
              + Numbers.signed(sensor, 2)
              + " for the sensor and "
              + Numbers.signed(logger, 2)
              + " for the logger.",
          "A correction is the negative of an error. Interpolate at the set-point, and take the mean of a reel's two ends.");
    }
  }

  private void markRun(Verdict truth) {
    if (isUniformitySurvey()) {
      checkFindings(
          "Start of logging",
          Set.of("started-late"),
          "The approach was recorded.",
          "Start logging before the first sensor reaches the band, or an overshoot can go unseen.");
    }
    String holdRule =
        isUniformitySurvey()
            ? "Log until the readings have been steady for the whole hold. A drift extends it."
            : "Log until the programme's last hold has ended.";
    boolean evidentFailure =
        run != null
            && isUniformitySurvey()
            && truth == Verdict.FAIL
            && (run.assessment().verdict() == Verdict.FAIL
                || run.truth().durationS() >= Truth.patienceS(situation.plan()));
    if (run != null && (run.done() || evidentFailure)) {
      check(
          "Hold",
          true,
          run.done() ? "The method had all that it needed." : "The run shows the failure.",
          holdRule);
    } else if (run != null && !isUniformitySurvey()) {
      check("Hold", false, "The run was ended before the method had all that it needed.", holdRule);
    } else {
      checkFindings("Hold", HOLD_FINDINGS, "The hold was complete.", holdRule);
    }
    if (situation.measuringFault(setup).isPresent()) {
      boolean mended = run != null && run.mended();
      // Readings before a repair do no harm if the run can still be judged on its merits.
      boolean usable = run != null && (!run.spoiled() || run.assessment().verdict() == truth);
      check(
          "Repair",
          mended && usable,
          !mended
              ? "The fault was still in the measuring chain at the end."
              : usable
                  ? "The fault was put right."
                  : "The fault was put right, but its readings spoil the run.",
          "Put a fault of the measuring chain right, and start again if it has spoilt the readings.");
    }
    if (isUniformitySurvey()) {
      check(
          "Sound sensors",
          soundButReplaced.isEmpty(),
          soundButReplaced.isEmpty()
              ? "No sound sensor was replaced."
              : "Replaced though sound: " + String.join(", ", soundButReplaced) + ".",
          "A reading out of band is the equipment's failure until an inspection shows that the sensor is at fault.");
    }
  }

  private boolean isUniformitySurvey() {
    return MethodSupports.isWorkedByHand(situation.plan());
  }

  private void markVerdict(Verdict truth) {
    // Near a limit a flawless survey can differ from the truth, within its uncertainty.
    boolean borderline =
        run != null
            && situation.hidden().verdict() == null
            && checks.stream().allMatch(Debrief.Check::met)
            && run.assessment().verdict() != Verdict.INCOMPLETE
            && answer.verdict() == run.assessment().verdict()
            && answer.verdict() != truth;
    check(
        "Verdict",
        answer.verdict() == truth || borderline,
        borderline
            ? "Your verdict follows from a sound survey. The true temperatures lie just the other side of a limit."
            : "You said "
                + Scalars.spelling(answer.verdict())
                + ". The right verdict was "
                + Scalars.spelling(truth)
                + ".",
        isUniformitySurvey()
            ? "Pass only on a valid survey with no overshoot and every reading of the hold in the band."
            : "Pass only on a complete run in which every limit of the method is met.");
  }

  private void checkFindings(String title, Set<String> codes, String otherwise, String rule) {
    Optional<String> found =
        run == null
            ? Optional.of("Nothing was logged.")
            : run.assessment().findings().stream()
                .filter(finding -> codes.contains(finding.code()))
                .map(Finding::message)
                .findFirst();
    check(title, found.isEmpty(), found.orElse(otherwise), rule);
  }

  private void check(String title, boolean met, String detail, String rule) {
    checks.add(new Debrief.Check(title, met, detail, rule));
  }
}
