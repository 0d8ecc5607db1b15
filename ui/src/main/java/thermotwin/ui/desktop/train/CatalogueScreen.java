package thermotwin.ui.desktop.train;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.training.Attempt;
import thermotwin.scenarios.internal.training.Exercise;
import thermotwin.scenarios.internal.training.Lesson;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;

/** Lists the exercises, and opens one. */
public final class CatalogueScreen implements Screen {
  private static final int SEEDS = 1_000_000;

  private final Shell shell;
  private final TextField seed = Parts.id("seed", Parts.width(130, new TextField()));
  private final GridPane levels =
      Parts.equalColumns(new GridPane(12, 12), Exercise.Level.values().length);
  private final Node view;

  public CatalogueScreen(Shell shell) {
    this.shell = shell;
    seed.setPromptText("random");
    view =
        Parts.page(
            Parts.row(
                Parts.label("Training", "title"),
                Parts.spacer(),
                Parts.whole("Seed"),
                seed,
                Parts.button(
                    "Open an exercise file…",
                    "fas-folder-open",
                    () ->
                        shell
                            .host()
                            .chooseFile("Open an exercise", "*.yaml", "*.yml")
                            .ifPresent(file -> start(file.toString())))),
            Parts.prose(
                "You set up and run a survey on a twin. The seed hides a fault, or none; the same seed gives the same case. The truth is shown only in the debrief.",
                "muted"),
            Parts.scrolling(levels));
    shell.tasks().run(Lesson::catalogue, this::list);
  }

  /** Opens an exercise in the Train tab; without a seed, one is drawn. */
  public static void open(Shell shell, Lesson lesson, @Nullable Long seed) {
    long drawn = seed != null ? seed : ThreadLocalRandom.current().nextInt(SEEDS);
    Path folder =
        shell.preferences().runsFolder().resolve("training").resolve(lesson.name() + "-" + drawn);
    shell.run(
        "Preparing the exercise",
        () -> new Attempt(lesson, drawn, folder),
        attempt -> shell.show(WindowTab.TRAIN, () -> new AttemptScreen(shell, lesson, attempt)));
  }

  @Override
  public Node view() {
    return view;
  }

  private void list(List<Lesson.Entry> entries) {
    for (Exercise.Level level : Exercise.Level.values()) {
      VBox card =
          Parts.card(
              Parts.words(level),
              Parts.prose(
                  switch (level) {
                    case GUIDED -> "With hints, the method's progress and live warnings.";
                    case PRACTICE -> "You read the traces yourself.";
                    case AUDIT -> "The traps that an auditor looks for.";
                  },
                  "muted"));
      entries.stream()
          .filter(entry -> entry.level() == level)
          .forEach(
              entry -> {
                Button button =
                    Parts.id(
                        entry.name(),
                        Parts.button(entry.title(), "fas-play", () -> start(entry.name())));
                button.setMaxWidth(Double.MAX_VALUE);
                button.setAlignment(Pos.CENTER_LEFT);
                card.getChildren()
                    .add(
                        new VBox(
                            3,
                            button,
                            Parts.prose(entry.briefing().split("(?<=[.?]) ", 2)[0], "muted")));
              });

      levels.addRow(0, card);
    }
  }

  private void start(String nameOrPath) {
    String typed = seed.getText().strip();
    if (!typed.matches("\\d{0,18}")) {
      shell.tell(Tone.BAD, "The seed is a whole number, or empty for a random one.");
      return;
    }
    shell.run(
        "Loading the exercise",
        () -> Lesson.load(nameOrPath),
        lesson -> open(shell, lesson, typed.isEmpty() ? null : Long.valueOf(typed)));
  }
}
