package thermotwin.ui.desktop.train;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import thermotwin.scenarios.internal.training.Answer;
import thermotwin.scenarios.internal.training.Attempt;
import thermotwin.scenarios.internal.training.Lesson;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;

/** An exercise in progress: it leads from the set-up, through the run, to the answer. */
final class AttemptScreen implements Screen {
  private final Shell shell;
  private final Lesson lesson;
  private final Attempt attempt;
  private final Steps steps;
  private final Notebook notebook;
  private final VBox stage = Parts.grow(Parts.column());
  private final Node view;
  private @Nullable RunPane run;
  private boolean begun;

  AttemptScreen(Shell shell, Lesson lesson, Attempt attempt) {
    this.shell = shell;
    this.lesson = lesson;
    this.attempt = attempt;
    steps = new Steps(shell, attempt);
    notebook = new Notebook(attempt);
    Button finish =
        Parts.button("Give my verdict…", "fas-flag-checkered", this::askForAnswer, Styles.ACCENT);
    view =
        Parts.page(
            Parts.row(
                Parts.label(attempt.exercise().title(), "title"),
                Parts.whole("SIMULATED", "mode", "simulated"),
                Parts.spacer(),
                notebook.dials(),
                Parts.button("Leave", "", this::leave),
                steps.between(Parts.id("finish", finish))),
            Parts.grow(
                new HBox(
                    12, Parts.width(270, Pages.page(notebook.cards())), steps.between(stage))));
    layOut();
  }

  @Override
  public Node view() {
    return view;
  }

  @Override
  public Optional<String> atStake() {
    return begun
        ? Optional.of("The exercise is not finished, and will not be marked.")
        : Optional.empty();
  }

  @Override
  public void close() {
    closeRun();
    steps.close();
  }

  private void leave() {
    Runnable leave =
        () -> {
          shell.hush();
          shell.put(WindowTab.TRAIN, new CatalogueScreen(shell));
        };
    atStake()
        .ifPresentOrElse(
            stake -> shell.ask("Leave the exercise?", Parts.prose(stake), "Leave it", leave),
            leave);
  }

  private void layOut() {
    closeRun();
    if (attempt.isLogging()) {
      run = new RunPane(shell, attempt, steps, notebook, this::layOut);
      stage.getChildren().setAll(run.view());
    } else if (attempt.isOn()) {
      Node start = startButton("Start logging", () -> begin(attempt::startLogging));
      stage
          .getChildren()
          .setAll(
              Parts.card(
                  "The equipment is on",
                  Parts.prose("Nothing is being recorded."),
                  Parts.row(start, RunPane.waitButton(10, attempt, steps, notebook))));
    } else {
      PreparePane setup = new PreparePane(shell, attempt);
      Node start =
          startButton(
              "Start logging and switch on",
              () -> setup.commit(() -> begin(attempt::startLogging)));
      Button switchOn =
          Parts.button(
              "Switch on without logging",
              "fas-power-off",
              () -> setup.commit(() -> begin(attempt::switchOn)));
      stage.getChildren().setAll(setup.view(), Parts.row(start, Parts.id("switch-on", switchOn)));
    }
    notebook.update();
  }

  private static Node startButton(String text, Runnable action) {
    return Parts.id("start-logging", Parts.button(text, "fas-play", action, Styles.ACCENT));
  }

  private void begin(Runnable start) {
    steps.take(
        start,
        () -> {
          begun = true;
          layOut();
        });
  }

  private void askForAnswer() {
    AnswerForm form = new AnswerForm(attempt.exercise(), RunPane.testSensors(attempt.plan()));
    shell.ask("Your diagnosis and verdict", form.view(), "Finish", () -> finish(form.answer()));
  }

  private void finish(Answer answer) {
    steps.take(
        () -> attempt.finish(answer),
        debrief -> {
          begun = false;
          shell.show(WindowTab.TRAIN, () -> new DebriefScreen(shell, lesson, debrief));
        });
  }

  private void closeRun() {
    if (run != null) {
      run.close();
      run = null;
    }
  }
}
