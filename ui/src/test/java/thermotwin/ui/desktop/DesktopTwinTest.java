package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import thermotwin.instruments.store.RunFile;
import thermotwin.ui.desktop.chart.Plot;

class DesktopTwinTest extends WindowTestBase {
  @Test
  void aTwinSurveyGoesToItsPdfAndItsHoldCanBeSetByHand() throws IOException {
    screenshot("start-empty");
    click("Open its plan");
    click("Set-points");
    type("#hold_min", "120");
    click("#run-twin");
    sees("SIMULATED");
    type("#note", "Two racks loaded, as for production");
    click("#add-note");
    choose("#speed", "× 600");
    Label scans = find("#scans");
    ToggleButton pause = find("#pause");
    until(
        "well into the hold",
        () -> texts().contains("Holding") && scans.getText().matches(".* ([89]\\d|\\d{3})"));
    act(pause::fire); // At once, since the clock is running.
    choose("#slice", "Horizontal");
    screenshot("live");

    type("#note", "Racks as <b>loaded</b> on Monday");
    click("#add-note");
    click("Instrument console");
    sees("logger > ");
    screenshot("live-console");
    choose("#speed", "Fastest");
    click("#pause");

    assertThat(verdict()).isEqualTo("PASS");
    screenshot("results");
    click("#open-pdf");
    Path first = viewed.get(0);
    assertThat(Pdfs.text(first))
        .contains("Approved by", "Racks as <b>loaded</b> on Monday")
        .containsIgnoringCase("simulated")
        .doesNotContain("set by hand");
    assertThat(RunFile.read(first.getParent()).complete()).isTrue();

    ListView<String> contents = find(".contents");
    for (String page : fx(() -> List.copyOf(contents.getItems()))) {
      act(() -> contents.getSelectionModel().select(page));
      screenshot("results-" + page.replaceAll("\\W+", "-"));
    }
    click("Adjust the hold");
    type("#hold-to", "0:10:00");
    click("#hold-apply");
    sees("with the end after the start");
    type("#hold-from", "0:40:00");
    type("#hold-to", "0:50:00");
    click("#hold-apply");
    until(
        "ten minutes are too short",
        () -> texts().contains("INCOMPLETE") || texts().contains("FAIL"));
    click("#open-pdf");
    until("the second report", () -> viewed.size() == 2);
    assertThat(viewed.get(1)).isEqualTo(first);
    assertThat(first.resolveSibling("resolved-plan.yaml")).content().contains("hold_from_s");
    assertThat(Pdfs.text(viewed.get(1))).contains("by hand", "0:40:00");
    Path earlier = first.resolveSibling("revisions/1/report.pdf");
    assertThat(Pdfs.text(earlier)).doesNotContain("set by hand");
    sees("Revision 2, the newest");
    screenshot("results-revisions");
    click("#hold-automatic");
    sees("PASS");
    MenuButton revisions = find("#revisions");
    until("the revisions", revisions::isVisible);
    act(() -> revisions.getItems().get(1).fire());
    sees("Revision 1");
    click("#open-pdf");
    until("the first report again", () -> viewed.size() == 3);
    assertThat(viewed.get(2)).isEqualTo(earlier);

    press(KeyCode.DIGIT1, true);
    sees("Two-zone aluminium oven");
    screenshot("start");
  }

  @Test
  void faultsShowAndClosingAsksFirst() {
    click("#try-twin");
    click("#door"); // With the door open it never settles, however slow this test is.
    sees("door was opened");

    choose("#fault", "Open circuit");
    choose("#fault-channel", "T3");
    click("#inject");
    sees("No reading");
    press(KeyCode.U, true);
    sees("923.0 °F");
    screenshot("live-fault");
    click(".fault-chip");
    until("T3 reads again", () -> !texts().contains("No reading"));

    click("#pause");
    Plot trend = find("#trend");
    act(() -> trend.lookup(".chart").requestFocus());
    double whole = fx(() -> trend.shownX().get(1) - trend.shownX().get(0));
    press(KeyCode.PLUS, false);
    until(
        "the trend zooms in",
        () -> trend.shownX().get(0) > 0 && trend.shownX().get(1) - trend.shownX().get(0) < whole);
    press(KeyCode.HOME, false);
    until("and out", () -> trend.shownX().get(0) == 0);

    act(
        () ->
            shell
                .stage()
                .fireEvent(new WindowEvent(shell.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)));
    sees("A survey is running");
    screenshot("closing");
    click("#cancel");
    assertThat(fx(() -> shell.stage().isShowing())).isTrue();
    click("#stop");
    click("#agree");
    assertThat(verdict()).isNotEqualTo("PASS");
    sees("interrupted");
  }

  @Test
  void aFixedPointRunShowsItsMeltsAndUncertainty() {
    choose("#twins", "fixed-point-scale");
    click("#try-twin");
    sees("Signals");
    screenshot("live-radiation");
    choose("#speed", "Fastest");
    verdict();
    screenshot("radiation");
    click("Fixed points");
    find(".plot");
    screenshot("radiation-melts");
    click("Uncertainty");
    find(".plot");
    screenshot("radiation-uncertainty");
  }
}
