package thermotwin.ui.desktop.rehearse;

import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** Picks a bundled scenario, or a folder with a plan and a twin. */
final class ScenarioChoice extends HBox {
  /** {@code load} blocks. */
  private record Offer(String name, Supplier<Scenario> load) {}

  private final ComboBox<Offer> offers;

  ScenarioChoice(Shell shell, String id, @Nullable Scenario first) {
    super(2);
    offers =
        Parts.id(
            id,
            Parts.width(
                200,
                Parts.choice(
                    Scenario.bundledNames().stream()
                        .map(name -> new Offer(name, () -> Scenario.load(name)))
                        .toList(),
                    Offer::name)));
    offers.setAccessibleText("Scenario");
    if (first != null) {
      offer(new Offer(first.name() + " (as edited)", () -> first));
    }
    setAlignment(Pos.CENTER_LEFT);
    getChildren()
        .addAll(
            offers,
            Parts.iconButton(
                "A folder with a plan.yaml and a twin.yaml",
                "fas-folder-open",
                () ->
                    shell
                        .host()
                        .chooseFolder("A scenario's folder")
                        .ifPresent(
                            folder ->
                                offer(
                                    new Offer(
                                        String.valueOf(folder.getFileName()),
                                        () -> Scenario.load(folder.toString()))))));
  }

  /** Loads what is chosen now; call the result in the background. */
  Supplier<Scenario> chosen() {
    return offers.getValue().load();
  }

  private void offer(Offer offer) {
    offers.getItems().add(0, offer);
    offers.setValue(offer);
  }
}
