package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.ui.desktop.shell.WindowTab;

class DesktopFilesTest extends WindowTestBase {
  @Test
  void aLogIsPreviewedAndAnalysed() throws IOException {
    // A German spreadsheet's export: B stays 2.5 K above the set-point.
    StringBuilder text = new StringBuilder("Zeit;A (°C);B (°C);Bemerkung\n");
    for (int minute = 0; minute <= 90; minute++) {
      text.append(
          String.format(
              Locale.GERMANY,
              "23.03.2026 %02d:%02d:00;%.1f;%.1f;ok%n",
              8 + minute / 60,
              minute % 60,
              199.0,
              202.5));
    }
    picks.add(Files.writeString(folder.resolve("Ofen.csv"), text));
    click("#open-log");
    sees("decimal comma");
    sees("202.50");
    click("#analyse");
    sees("needs a set-point");
    assertThat(fx(this::texts)).noneMatch(shown -> shown.contains("--setpoint"));
    type("#setpoints[0].value", "200");
    type("#tolerance.plus_minus", "2");
    screenshot("log");
    click("#analyse");
    assertThat(verdict()).isEqualTo("FAIL");
    sees("“Uncertainty budget › Terms to change”");
    screenshot("results-fail");

    click("#edit-plan");
    click("Set-points");
    type("#tolerance.plus_minus", "3");
    click("#assess");
    assertThat(verdict()).isEqualTo("PASS");
    picks.add(Files.createDirectory(folder.resolve("stick")));
    click("#export");
    sees("Exported");
    try (Stream<Path> files = Files.walk(folder.resolve("stick"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .contains("report.pdf", "result.json", "corrected.csv");
    }
  }

  @Test
  void whatCannotBeOpenedIsExplained() throws IOException {
    picks.add(Files.writeString(folder.resolve("plan.yaml"), "metod: steam\n"));
    press(KeyCode.O, true);
    sees("line 1");
    picks.add(Files.writeString(folder.resolve("letter.txt"), "Dear customer,\nthank you.\n"));
    press(KeyCode.O, true);
    find("#log-problem");
    screenshot("log-unreadable");
    press(KeyCode.DIGIT3, true);
    sees("No survey is running");
    screenshot("live-empty");
  }

  @Test
  void everyPageOfAPlanOpensAndSavingLosesNothing() throws IOException {
    for (String name : List.of("oven-dkd", "fixed-point-scale")) {
      Path copy = folder.resolve(name);
      Scenario.copy(name, copy);
      Plan before = YamlFile.read(copy.resolve("plan.yaml"), Plan.class);
      picks.add(copy.resolve("plan.yaml"));
      press(KeyCode.O, true);
      sees(before.title());
      sees("Could not pass: Certificate"); // The copies are dated for their twins.
      ListView<String> contents = find(".contents");
      for (String page : fx(() -> List.copyOf(contents.getItems()))) {
        act(() -> contents.getSelectionModel().select(page));
        screenshot(name + "-" + page.replaceAll("\\W+", "-"));
      }
      act(() -> contents.getSelectionModel().selectFirst());
      type("#title", "Renamed");
      click("#save");
      sees("Saved");
      assertThat(YamlFile.read(copy.resolve("plan.yaml"), Plan.class))
          .isEqualTo(Records.with(before, "title", "Renamed"));
      assertThat(copy.resolve("plan.yaml.bak")).content(StandardCharsets.UTF_8).contains("#");
    }
  }

  @Test
  void aDoubtAboutTheSecondCertificateIsShownThereAndAnsweredThere() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "Temperature,CH1,CH2\n400,0.1,0.2\n600,0.3,0.4\n");
    picks.add(
        Files.writeString(
            folder.resolve("plan.yaml"),
            "setpoints: [495]\ntolerance: 5\ncertificates: {reel: {number: R1}, reel 2: {file: t.csv}}"));
    press(KeyCode.O, true);
    sees("Certificates: reel 2: " + table + ", line 1: the headings");
    click("Certificates");
    sees("“Imported values are: Errors”");
    choose("#certificates[1].file_holds", "Errors");
    screenshot("certificate-doubt");

    picks.add(table);
    click("#certificates[1]:import");
    sees("Took a table for each of 2 channels");
    screenshot("certificate-channels");
    click("#save");
    sees("Saved");
    assertThat(
            YamlFile.read(folder.resolve("plan.yaml"), Plan.class)
                .certificates()
                .get("reel 2")
                .parts())
        .hasEntrySatisfying("CH2", part -> assertThat(part.table().get(1).value()).isEqualTo(-0.4));
  }

  @Test
  void aDroppedFileIsOpenedUnlessAQuestionWaits() throws IOException {
    Path log =
        Files.writeString(folder.resolve("dropped.csv"), "Time (s),T (°C)\n0,20\n60,21\n120,22\n");
    act(() -> shell.ask("Sure?", new Label(), "Yes", () -> {}));
    assertThat(drop(log)).isFalse();
    click("#cancel");
    assertThat(drop(log)).isTrue();
    sees("How dropped.csv was understood");
  }

  /**
   * Drags a file over the window and lets go; true if it was taken. The dragboard is a stand-in,
   * since a real drag that no pointer completes leaves GTK's clipboard unusable.
   */
  private boolean drop(Path file) {
    InvocationHandler holdingTheFile =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "hasContent" -> DataFormat.FILES.equals(arguments[0]);
              case "getContent" -> List.of(file.toFile());
              case "getTransferModes" -> Set.of(TransferMode.ANY);
              default -> null;
            };
    return fx(
        () -> {
          Dragboard board =
              DragboardHelper.createDragboard(
                  (TKClipboard)
                      Proxy.newProxyInstance(
                          getClass().getClassLoader(),
                          new Class<?>[] {TKClipboard.class},
                          holdingTheFile));
          Node root = shell.stage().getScene().getRoot();
          DragEvent over =
              new DragEvent(
                  DragEvent.DRAG_OVER, board, 0, 0, 0, 0, TransferMode.COPY, null, root, null);
          root.fireEvent(over);
          if (over.isAccepted()) {
            root.fireEvent(
                new DragEvent(
                    DragEvent.DRAG_DROPPED,
                    board,
                    0,
                    0,
                    0,
                    0,
                    TransferMode.COPY,
                    null,
                    root,
                    null));
          }
          return over.isAccepted();
        });
  }

  @Test
  void openingAListOfSuggestionsChangesNothingAndChoosingDoes() {
    click("Open its plan");
    click("Channels");
    ComboBox<String> certificate = find("#channels[0].certificate");
    act(certificate::show);
    settle();
    assertThat(fx(() -> certificate.getEditor().getText())).isEqualTo("reel");
    assertThat(fx(() -> shell.atStake(WindowTab.PLAN))).isEmpty();
    act(
        () -> {
          certificate.getSelectionModel().select("logger");
          certificate.hide();
        });
    until("the edit", () -> shell.atStake(WindowTab.PLAN).isPresent());
    press(KeyCode.N, true);
    sees("changes that are not saved");
    press(KeyCode.ESCAPE, false);
    assertThat(fx(() -> certificate.getEditor().getText())).isEqualTo("logger");
    assertThat(fx(this::texts)).noneMatch(text -> text.contains("changes that are not saved"));
  }

  @Test
  void themeAndUnitAreRemembered() throws InterruptedException {
    click("#theme");
    click("#unit-F");
    closeWindow();
    openWindow();
    assertThat(fx(() -> shell.preferences().dark().get())).isTrue();
    click("#new-plan");
    click("Set-points");
    sees("Tolerance (°F)");
  }
}
