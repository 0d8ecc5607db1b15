package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import thermotwin.ui.desktop.live.ChannelTable;
import thermotwin.ui.desktop.shell.WindowTab;

class DesktopTraineeActionsTest extends WindowTestBase {
  @Test
  void actionsFollowWhatTheTraineeHasPlacedAndPicked() {
    act(() -> shell.go(WindowTab.TRAIN));
    type("#seed", "1");
    click("#place-sensors");
    sees("0.8 × 0.6 × 1.312 m (box), 0.630 m³");
    screenshot("train-place");
    click("#start-logging");
    sees("Place at least one test sensor first.");
    choose("#place-TC1", "bottom, front, left");
    choose("#place-TC2", "top, back, right");
    click("#start-logging");
    click("#wait-10");
    sees("0:10:");
    assertThat(fx(this::texts)).noneMatch(text -> text.contains("Place at least"));
    assertThat(fx(() -> shell.stage().getScene().getFocusOwner().getId())).isEqualTo("wait-10");

    ComboBox<String> sensor = find("#sensor");
    assertThat(sensor.getItems()).containsExactly("TC1", "TC2");
    ChannelTable table = find("#channels");
    until("the readings", () -> !table.getItems().isEmpty());
    act(() -> table.select("TC2"));
    click("#inspect");
    sees("TC2: It is in place");

    click("Leave");
    click("Leave it");
    find("#seed");
  }

  @Test
  void startingAgainAfterAWarningBeginsFromCold() throws IOException {
    picks.add(
        Files.writeString(
            folder.resolve("open.yaml"),
            "title: Mine\nlevel: guided\nbriefing: Survey it.\nscenario: bath-ams2750\ncases: [{fault: open-circuit}]\n"));
    click("#tab-train");
    click("Open an exercise file…");
    click("#start-logging");
    click("#wait-10");
    sees("gives no reading");
    click("#again");
    click("#start-logging");
    find("#wait-10");
    sees("0:00:0");
  }
}
