package thermotwin.ui.desktop.rehearse;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.report.Tone;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.fit.Fit;
import thermotwin.scenarios.fit.FitSettings;
import thermotwin.scenarios.internal.service.Holds;
import thermotwin.scenarios.internal.service.RunFolders;
import thermotwin.scenarios.internal.service.UserFiles;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.fit.FitProgress;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * The settings of {@code fit}: a survey's log with its scenario, or any log with its inputs and
 * outputs.
 */
final class FitControls extends HBox {
  private final Shell shell;
  private final Actions actions;
  private final Button log;
  private final ComboBox<Boolean> kind =
      Parts.id(
          "fit-kind",
          Parts.width(
              190,
              Parts.choice(
                  List.of(true, false),
                  survey -> survey ? "A survey of a scenario" : "Heaters and sensors")));
  private final ScenarioChoice scenario;
  private final MenuButton inputs =
      Parts.id("fit-inputs", Parts.width(170, new MenuButton("Choose…")));
  private final MenuButton outputs =
      Parts.id("fit-outputs", Parts.width(170, new MenuButton("Choose…")));
  private final TextField until = Parts.id("fit-until", Parts.width(150, new TextField()));
  private @Nullable Path file;

  FitControls(Shell shell, Actions actions, Calculation job) {
    super(12);
    this.shell = shell;
    this.actions = actions;
    scenario = new ScenarioChoice(shell, "fit-scenario", null);
    log =
        Parts.id(
            "fit-log",
            Parts.width(
                220,
                Parts.button(
                    "Choose a log or run.db…",
                    "fas-folder-open",
                    () ->
                        shell
                            .host()
                            .chooseFile("A log, or a run's run.db")
                            .ifPresent(this::choose))));
    until.setPromptText("h:mm:ss; empty for all");
    Node start = Parts.captioned("Start from the twin of", scenario);
    Node columns =
        new HBox(
            12,
            Parts.captioned("Inputs (heaters)", inputs),
            Parts.captioned("Outputs (temperatures)", outputs));
    kind.valueProperty()
        .subscribe(
            survey -> {
              Parts.reveal(start, survey);
              Parts.reveal(columns, !survey);
            });
    setAlignment(Pos.BOTTOM_LEFT);
    setFillHeight(false);
    getChildren()
        .addAll(
            Parts.captioned("Measurements", log),
            Parts.captioned("They are", kind),
            start,
            columns,
            Parts.captioned("Fit up to, then predict", until),
            Parts.spacer(),
            Parts.id("fit", Parts.button("Fit", "fas-play", () -> fit(job), Styles.ACCENT)));
  }

  private void choose(Path chosen) {
    shell.run(
        "Reading the log",
        () ->
            RunFile.isRun(chosen)
                ? RunFile.read(chosen).recording()
                : LogFile.read(chosen, LogOptions.DEFAULT).recording(),
        recording -> {
          file = chosen;
          log.setText(String.valueOf(chosen.getFileName()));
          offer(inputs, recording.channels());
          offer(outputs, recording.channels());
        });
  }

  private static void offer(MenuButton menu, List<Channel> channels) {
    menu.setMnemonicParsing(false);
    menu.setText("Choose…");
    menu.getItems()
        .setAll(
            channels.stream()
                .map(
                    channel -> {
                      CheckMenuItem item = new CheckMenuItem(channel.name());
                      item.setMnemonicParsing(false);
                      item.selectedProperty()
                          .subscribe(
                              (before, now) ->
                                  menu.setText(
                                      ticked(menu).isEmpty()
                                          ? "Choose…"
                                          : String.join(", ", ticked(menu))));
                      return item;
                    })
                .toList());
  }

  private static List<String> ticked(MenuButton menu) {
    return menu.getItems().stream()
        .filter(item -> ((CheckMenuItem) item).isSelected())
        .map(MenuItem::getText)
        .toList();
  }

  private void fit(Calculation job) {
    Path data = file;
    boolean survey = kind.getValue();
    List<String> in = ticked(inputs);
    List<String> out = ticked(outputs);
    if (data == null || (!survey && (in.isEmpty() || out.isEmpty()))) {
      shell.tell(
          Tone.CAUTION,
          data == null ? "Choose the log to fit." : "Choose at least one input and one output.");
      return;
    }
    FitSettings settings;
    try {
      settings =
          new FitSettings(
              until.getText().isBlank()
                  ? null
                  : Holds.elapsedOrClock(until.getText()).doubleValue(),
              List.of(),
              List.of());
    } catch (IllegalArgumentException | InputException e) {
      shell.tell(
          Tone.BAD, "Give the end of the fit as h:mm:ss, or as seconds from the first scan.");
      return;
    }
    Supplier<Scenario> load = scenario.chosen();
    Path parent = shell.preferences().runsFolder();
    job.start(
        handle -> {
          Fit fit =
              survey
                  ? Fit.ofSurvey(data, LogOptions.DEFAULT, load.get(), settings, progressOf(handle))
                  : Fit.ofTransient(
                      data, LogOptions.DEFAULT, in, out, settings, progressOf(handle));
          Path folder = RunFolders.fresh(parent, UserFiles.stem(data) + "-fit");
          fit.write(folder);
          return new Calculation.Outcome(
              fit.report(),
              folder,
              () ->
                  List.of(
                      Parts.button(
                          "Open its plan",
                          "fas-clipboard-list",
                          () -> actions.open(List.of(folder)))));
        });
  }

  private static FitProgress progressOf(Calculation.Handle handle) {
    return new FitProgress() {
      @Override
      public void reached(double fraction, String stage) {
        handle.reached(fraction, Parts.words(stage));
      }

      @Override
      public boolean cancelled() {
        return handle.isCancelled();
      }
    };
  }
}
