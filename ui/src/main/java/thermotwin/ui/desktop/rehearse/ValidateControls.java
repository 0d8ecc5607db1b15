package thermotwin.ui.desktop.rehearse;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.RunFolders;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.validation.Validation;
import thermotwin.scenarios.validation.ValidationResult;
import thermotwin.scenarios.validation.WhatIf;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** The settings of {@code validate}. */
final class ValidateControls extends HBox {
  ValidateControls(Shell shell, Calculation job, @Nullable Scenario first) {
    super(12);
    ScenarioChoice scenario = new ScenarioChoice(shell, "validate-scenario", first);
    TextField trials = Parts.id("trials", Parts.width(80, new TextField("1000")));
    TextField seed = Parts.width(70, new TextField("1"));
    TextField whatIf = Parts.id("what-if", new TextField());
    whatIf.setPromptText("Optional: sensors=9,20  or  hold-min=60; guard-band=1");
    CheckBox sources = Parts.id("sources", new CheckBox("Rank the sources of error"));
    sources.setSelected(true);
    sources.setMinWidth(USE_PREF_SIZE);
    sources.setPadding(new Insets(0, 0, 7, 0));
    Button run =
        Parts.id(
            "validate",
            Parts.button(
                "Validate",
                "fas-play",
                () -> {
                  try {
                    Validation.Settings settings =
                        Validation.Settings.of(whole("Trials", trials), whole("Seed", seed))
                            .withWhatIfs(
                                whatIf.getText().isBlank()
                                    ? List.of()
                                    : WhatIf.parse(whatIf.getText().strip()))
                            .withStudySources(sources.isSelected());
                    Supplier<Scenario> load = scenario.chosen();
                    Path parent = shell.preferences().runsFolder();
                    job.start(handle -> validate(load.get(), settings, parent, handle));
                  } catch (InputException e) {
                    shell.fail(e);
                  }
                },
                Styles.ACCENT));
    setAlignment(Pos.BOTTOM_LEFT);
    setFillHeight(false);
    getChildren()
        .addAll(
            Parts.captioned("Scenario", scenario),
            Parts.captioned("Trials", trials),
            Parts.captioned("Seed", seed),
            Parts.grow(Parts.captioned("What if", whatIf)),
            sources,
            run);
  }

  private static Calculation.Outcome validate(
      Scenario scenario, Validation.Settings settings, Path parent, Calculation.Handle handle) {
    Validation validation = Validation.of(scenario, settings);
    handle.onCancel(validation::cancel);
    Path folder = RunFolders.fresh(parent, scenario.name() + "-validation");
    ValidationResult result =
        validation.run(
            folder,
            progress ->
                handle.reached(
                    (double) progress.done() / progress.total(),
                    progress.done()
                        + " of "
                        + progress.total()
                        + " trials, "
                        + Display.duration(Math.ceil(progress.remainingS()))
                        + " left"));
    handle.reached(1, "Writing the report");
    result.write(folder);
    return new Calculation.Outcome(result.report(), folder, List::of);
  }

  private static int whole(String name, TextField field) {
    if (!field.getText().strip().matches("[0-9]{1,9}")) {
      throw InputError.ofKey(
              name, "not-a-number", "must be a whole number, not '{text}'", field.getText())
          .exception();
    }
    return Integer.parseInt(field.getText().strip());
  }
}
