package thermotwin.ui.desktop.train;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import thermotwin.analysis.method.Progress;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.training.Attempt;
import thermotwin.scenarios.internal.training.Exercise;
import thermotwin.scenarios.internal.training.NotebookEntry;
import thermotwin.ui.desktop.shell.Parts;

/** What a trainee knows: the task, the time, and what has been seen so far. */
final class Notebook {
  private final Attempt attempt;
  private final Label clock = Parts.id("clock", Parts.whole("", "heading"));
  private final Label display = Parts.whole("", "muted");
  private final VBox cards;

  Notebook(Attempt attempt) {
    this.attempt = attempt;
    Exercise exercise = attempt.exercise();
    VBox task = Parts.card("Your task", Parts.prose(exercise.briefing().strip()));
    for (int i = 0; i < exercise.hints().size(); i++) {
      task.getChildren().add(Parts.prose((i + 1) + ". " + exercise.hints().get(i), "muted"));
    }
    cards = Parts.column(task);
  }

  /** The controller's display and the clock. */
  Node dials() {
    return Parts.row(display, clock);
  }

  Node cards() {
    return cards;
  }

  /** Catches up with the time and the warnings. */
  void update() {
    clock.setText(
        attempt.isOn()
            ? Display.clock(attempt.elapsedS()) + attempt.progress().map(Notebook::words).orElse("")
            : "");
    display.setText(
        attempt.display().map(shown -> "The controller shows " + shown + " ·").orElse(""));
    attempt.takeWarnings().forEach(this::show);
  }

  void add(String seen) {
    show(new NotebookEntry(attempt.elapsedS(), seen));
  }

  /** The newest first, so that it needs no scrolling to. */
  private void show(NotebookEntry event) {
    cards.getChildren().add(0, Parts.card(Display.clock(event.timeS()), Parts.prose(event.text())));
  }

  private static String words(Progress progress) {
    if (progress.phase() == Progress.Phase.DONE) {
      return " · hold complete";
    }
    return " · "
        + Display.spelling(progress.phase())
        + (progress.remainingS() > 0
            ? ", " + Display.duration(Math.rint(progress.remainingS())) + " left"
            : "");
  }
}
