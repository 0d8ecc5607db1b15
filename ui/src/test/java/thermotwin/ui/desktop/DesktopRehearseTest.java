package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;

class DesktopRehearseTest extends WindowTestBase {
  @Test
  void aTwinIsFittedToALog() throws IOException {
    // One mass: 0.5 K for each per cent of heat, with a time constant of 200 s; the heater is on
    // for 600 s.
    StringBuilder log = new StringBuilder("Time (s),Heater (%),Block (°C)\n");
    for (int timeS = 0; timeS <= 1200; timeS += 5) {
      double riseK =
          30
              * (1 - Math.exp(-Math.min(timeS, 600) / 200.0))
              * Math.exp(-Math.max(0, timeS - 600) / 200.0);
      log.append(
          String.format(Locale.ROOT, "%d,%d,%.2f%n", timeS, timeS < 600 ? 60 : 0, 20 + riseK));
    }
    picks.add(Files.writeString(folder.resolve("block.csv"), log));
    click("#tab-rehearse");
    click("Fit a twin to a log");
    click("#fit-log");
    sees("block.csv");
    choose("#fit-kind", "Heaters");
    MenuButton inputs = find("#fit-inputs");
    MenuButton outputs = find("#fit-outputs");
    act(() -> ((CheckMenuItem) inputs.getItems().get(0)).setSelected(true));
    act(() -> ((CheckMenuItem) outputs.getItems().get(1)).setSelected(true));
    type("#fit-until", "0:13:00");
    click("#fit");
    assertThat(verdict()).contains("GOOD");
    click("Measured and fitted");
    find(".plot");
    screenshot("fit");
    click("Open folder");
    assertThat(viewed.get(0).resolve("twin.yaml")).exists();
  }

  @Test
  void aValidationShowsProgressCanBeCancelledAndEndsInItsPlots() {
    click("#tab-rehearse");
    screenshot("rehearse-empty");
    choose("#validate-scenario", "understated-budget");
    type("#trials", "many");
    click("#validate");
    sees("Trials must be a whole number");
    type("#trials", "1000000");
    click("#sources");
    click("#validate");
    until(
        "300 trials",
        () ->
            texts().stream()
                .anyMatch(text -> text.matches("([3-9]\\d\\d|\\d{4,}) of 1000000 trials.*")));
    screenshot("rehearse-running");
    click("#validate-cancel");
    assertThat(verdict()).contains("UNDERSTATED");
    screenshot("rehearse");
    ListView<String> contents = find(".contents");
    act(() -> contents.getSelectionModel().select(1));
    screenshot("rehearse-plots");
    click("Open report");
    assertThat(viewed.get(0)).exists();
  }
}
