package thermotwin.ui.desktop.rehearse;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Tone;
import thermotwin.ui.desktop.document.Blocks;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.shell.EmptyScreen;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * One long calculation at a time: its progress, its Cancel button, and the report that it ends
 * with.
 */
final class Calculation {
  /** How the work tells of itself, from its own thread. */
  static final class Handle {
    private volatile double fraction = ProgressIndicator.INDETERMINATE_PROGRESS;
    private volatile String stage = "Starting";
    private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();

    void reached(double share, String text) {
      fraction = share;
      stage = text;
    }

    boolean isCancelled() {
      return cancelled.isDone();
    }

    void onCancel(Runnable action) {
      var unused = cancelled.thenRun(action);
    }
  }

  /** A report, the folder that it was written to, and what else can be done with it. */
  record Outcome(Document report, Path folder, Supplier<List<Node>> buttons) {}

  private final Shell shell;
  private final ProgressBar bar = Parts.width(220, new ProgressBar());
  private final Label stage;
  private final HBox progress;
  private final Node nothing;
  private final VBox result;
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final Timeline timer;
  private Handle handle = new Handle();

  Calculation(Shell shell, String id, String nothingYet, String explanation) {
    this.shell = shell;
    stage = Parts.id(id + "-stage", Parts.label(""));
    progress =
        Parts.row(
            bar,
            Parts.id(
                id + "-cancel", Parts.button("Cancel", "fas-stop", this::cancel, Styles.SMALL)),
            stage);
    running.subscribe(on -> Parts.reveal(progress, on));
    nothing = Parts.grow(new EmptyScreen(nothingYet, explanation).view());
    result = Parts.grow(Parts.column(nothing));
    result.setMinHeight(0);
    timer = Parts.every(200, this::showProgress);
  }

  /** The whole tab. Its controls are disabled while the work runs. */
  Node under(Region controls) {
    controls.disableProperty().bind(running);
    controls.setMinHeight(Region.USE_PREF_SIZE);
    return Parts.page(controls, progress, result);
  }

  void start(Function<Handle, Outcome> work) {
    Handle started = new Handle();
    handle = started;
    shell.hush();
    showProgress();
    result
        .getChildren()
        .setAll(
            Parts.grow(
                new EmptyScreen(
                        "Working",
                        "The report and its plots come here. The other tabs can be used meanwhile.")
                    .view()));
    running.set(true);
    timer.play();
    shell
        .tasks()
        .run(
            () -> work.apply(started),
            outcome -> {
              end();
              show(outcome);
            },
            fault -> {
              end();
              result.getChildren().setAll(nothing);
              if (fault instanceof CancellationException) {
                shell.tell(Tone.CAUTION, "Cancelled.");
              } else {
                shell.fail(fault);
              }
            });
  }

  boolean isRunning() {
    return running.get();
  }

  void cancel() {
    handle.cancelled.complete(true);
    timer.stop();
    stage.setText("Cancelling");
  }

  private void showProgress() {
    bar.setProgress(Math.max(0, handle.fraction));
    stage.setText(handle.stage);
  }

  private void end() {
    timer.stop();
    running.set(false);
  }

  private void show(Outcome outcome) {
    Pages pages = new Pages();
    pages.set(Pages.sections(shell, outcome.report().sections()));
    HBox top =
        Parts.row(
            Parts.grow(
                Optional.ofNullable(outcome.report().banner())
                    .map(Blocks::banner)
                    .orElseGet(
                        () -> Parts.row(Parts.label(outcome.report().title(), "subtitle")))));
    top.getChildren().addAll(outcome.buttons().get());
    top.getChildren()
        .addAll(
            Parts.button(
                "Open report",
                "fas-file-alt",
                () -> shell.host().open(outcome.folder().resolve("report.html"))),
            Parts.button(
                "Open folder", "fas-folder-open", () -> shell.host().open(outcome.folder())));
    result.getChildren().setAll(top, pages);
  }
}
