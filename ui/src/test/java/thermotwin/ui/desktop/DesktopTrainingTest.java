package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Verdict;
import thermotwin.scenarios.internal.training.Answer;
import thermotwin.scenarios.internal.training.Attempt;
import thermotwin.scenarios.internal.training.Exercise;
import thermotwin.scenarios.internal.training.Lesson;
import thermotwin.ui.desktop.shell.WindowTab;

class DesktopTrainingTest extends WindowTestBase {
  /** The lowest seed that hides a case, learnt as a trainee would: from a debrief. */
  private long seedOf(String exercise, String hidden) {
    Lesson lesson = Lesson.load(exercise);
    return LongStream.range(1, 100)
        .filter(
            seed -> {
              try (Attempt attempt = new Attempt(lesson, seed, folder)) {
                return attempt
                    .finish(new Answer(Exercise.NO_FAULT, null, Verdict.PASS))
                    .hidden()
                    .startsWith(hidden);
              }
            })
        .findFirst()
        .orElseThrow();
  }

  private void open(String exercise, long seed) {
    act(() -> shell.go(WindowTab.TRAIN));
    type("#seed", Long.toString(seed));
    find("#" + exercise);
    screenshot("train-catalogue");
    click("#" + exercise);
  }

  private void waitHalfHours(int count) {
    for (int i = 1; i <= count; i++) {
      click("#wait-30");
      sees(Numbers.clock(i * 1800.0).substring(0, 5));
    }
  }

  private void answer(String diagnosis, String verdict) {
    click("#finish");
    choose("#diagnosis", diagnosis);
    choose("#verdict", verdict);
    screenshot("train-answer");
    click("Finish");
  }

  @Test
  void anExerciseIsPassedAndTheSameOneFailed() {
    long seed = seedOf("first-survey", "equipment: leaking seal");
    open("first-survey", seed);
    click("#start-logging");
    waitHalfHours(4);
    sees("The controller shows 49");
    click("#walk-round");
    sees("along the door's edge");
    screenshot("train-live");
    answer("equipment: leaking seal", "Fail");
    sees("100 % of the checks were met");
    screenshot("train-debrief");
    Path record = folder.resolve("record.pdf");
    picks.add(record);
    click("#export-record");
    sees("Saved");
    assertThat(record).isNotEmptyFile();

    click("#all-exercises");
    open("first-survey", seed);
    click("#start-logging");
    waitHalfHours(1);
    answer("no fault", "Pass");
    sees("NOT PASSED");
    sees("The case was: equipment: leaking seal.");
    click("Truth against measurement");
    screenshot("train-truth");
  }

  @Test
  void theSetUpIsTheTraineesOwn() {
    open("full-audit", 1);
    click("#start-logging");
    sees("Choose a reel of wire first.");
    click("#Reel-A");
    choose("#place-T1", "bottom, front, left");
    choose("#place-T2", "top, back, right");
    type("#sensor-correction", "0,4x");
    click("#start-logging");
    sees("must be a number");
    type("#sensor-correction", "0,4");
    screenshot("train-prepare");
    click("#start-logging");
    click("#wait-10");
    sees("0:10:");
    answer("no fault", "Incomplete");
    sees("Entered +0.40 and 0.00");
    sees("the survey has 2");
  }

  @Test
  void aMeltIsAnalysedBeforeItIsJudged() {
    open("fixed-point-melt", 1);
    click("#start-logging");
    click("#wait-120");
    sees("2:00:");
    screenshot("train-melt");
    for (int hours = 4; hours <= 8; hours += 2) {
      click("#wait-120");
      sees(hours + ":00:");
    }
    click("#analyse");
    find("#back");
    sees("Co-C");
    screenshot("train-analysis");
  }
}
