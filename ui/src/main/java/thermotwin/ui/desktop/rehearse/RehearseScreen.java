package thermotwin.ui.desktop.rehearse;

import thermotwin.ui.desktop.shell.Actions;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;
import atlantafx.base.theme.Styles;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
/** Validates a plan against its twin's truth, or makes a twin from a log. */
public final class RehearseScreen implements Screen {
  private final Job validation;
  private final Job fit;
  private final TabPane view;

  /** A scenario that is given is offered first. */
  public RehearseScreen(Shell shell, Actions actions, @Nullable Scenario scenario) {
    validation = new Job(shell, "validate", "No validation yet", "A validation surveys many simulated worlds, where the truth is known, and shows how often the stated uncertainty covers it and how often the verdict is wrong.");
    fit = new Job(shell, "fit", "No fit yet", "A fit adjusts a twin until it reproduces a log, and shows how well it then predicts the part of the log that it has not seen.");
    view = Parts.styled(new TabPane(
        new Tab("Validate a plan", validation.under(new ValidateControls(shell, validation, scenario)))), Styles.DENSE);
    view.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
  }

  @Override
  public Node view() {
    return view;
  }

  @Override
  public Optional<String> atStake() {
    return validation.isRunning() || fit.isRunning() ? Optional.of("A rehearsal is running, and will be cancelled.") : Optional.empty();
  }

  @Override
  public void close() {
    validation.cancel();
    fit.cancel();
  }
}
