package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;

class DesktopRehearseTest extends WindowTestBase {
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
