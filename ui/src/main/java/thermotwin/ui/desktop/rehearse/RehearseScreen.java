package thermotwin.ui.desktop.rehearse;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.ui.desktop.shell.Actions;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Screen;
import thermotwin.ui.desktop.shell.Shell;

/** Validates a plan against its twin's truth, or makes a twin from a log. */
public final class RehearseScreen implements Screen {
  private final Calculation validation;
  private final Calculation fit;
  private final TabPane view;

  /** A scenario that is given is offered first. */
  public RehearseScreen(Shell shell, Actions actions, @Nullable Scenario scenario) {
    validation =
        new Calculation(
            shell,
            "validate",
            "No validation yet",
            "A validation surveys many simulated worlds, where the truth is known, and shows how often the stated uncertainty covers it and how often the verdict is wrong.");
    fit =
        new Calculation(
            shell,
            "fit",
            "No fit yet",
            "A fit adjusts a twin until it reproduces a log, and shows how well it then predicts the part of the log that it has not seen.");
    view =
        Parts.styled(
            new TabPane(
                new Tab(
                    "Validate a plan",
                    validation.under(new ValidateControls(shell, validation, scenario))),
                new Tab("Fit a twin to a log", fit.under(new FitControls(shell, actions, fit)))),
            Styles.DENSE);
    view.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
  }

  @Override
  public Node view() {
    return view;
  }

  @Override
  public Optional<String> atStake() {
    return validation.isRunning() || fit.isRunning()
        ? Optional.of("A rehearsal is running, and will be cancelled.")
        : Optional.empty();
  }

  @Override
  public void close() {
    validation.cancel();
    fit.cancel();
  }
}
