package thermotwin.ui.desktop.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.report.Tone;
import thermotwin.instruments.doctor.Diagnosis;
import thermotwin.instruments.doctor.Doctor;
import thermotwin.instruments.rack.Models;
import thermotwin.scenarios.internal.service.Catalogue;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.DraftValue;
import thermotwin.ui.desktop.form.Form;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.Tasks;
import thermotwin.ui.desktop.shell.WindowTab;

/** The plan's loggers and controller: where each is, and whether it answers. */
final class InstrumentCards {
  private static final int USUAL_CHANNEL = 101;

  private final Shell shell;
  private final Form form;
  private final DraftList instruments;

  InstrumentCards(Shell shell, Form form) {
    this.shell = shell;
    this.form = form;
    instruments = form.draft().list("instruments");
  }

  Node view() {
    Map<String, String> adding = new LinkedHashMap<>();
    adding.put("Add a logger", Plan.LOGGER);
    adding.put("Add the controller", Plan.CONTROLLER);
    return form.entries(instruments, adding, entry -> card((DraftGroup) entry));
  }

  private Node card(DraftGroup instrument) {
    boolean controller = instruments.nameOf(instrument).equals(Plan.CONTROLLER);
    DraftValue address = instrument.value("address");
    TextField field = Parts.width(Form.FIELD_WIDTH * 2 + 16, (TextField) form.control(address));
    field.setPromptText("192.168.1.20:5025, TCPIP::192.168.1.20::INSTR, or a serial port");
    VBox checks = Parts.id(instrument.path() + ":checks", new VBox(2));
    Parts.reveal(checks, false);
    Button test =
        Parts.id(
            instrument.path() + ":test", Parts.button("Test connection", "fas-plug", () -> {}));
    test.setOnAction(event -> test(instrument, field, test, checks));
    form.suggest(
        instrument.value("model"), () -> controller ? Models.controllers() : Models.loggers());
    boolean limits =
        controller
            || !instrument.get("min_setpoint").isBlank()
            || !instrument.get("max_setpoint").isBlank();
    return Parts.column(
        new VBox(
            3,
            Parts.label("Address"),
            Parts.row(field, ports(field), test),
            form.problemOf(address)),
        checks,
        controller
            ? form.fieldsBut(
                instrument, "address", "register_map_text", "integration_plc", "reconnect_min")
            : limits
                ? form.fieldsBut(instrument, "address", "register_map_text")
                : form.fieldsBut(
                    instrument, "address", "register_map_text", "min_setpoint", "max_setpoint"));
  }

  /** Looks again each time that it is opened, since adapters come and go. */
  private Node ports(TextField address) {
    MenuButton menu =
        Parts.id("serial-ports", new MenuButton("Serial ports", null, new MenuItem("Looking…")));
    Runnable look =
        () ->
            shell
                .tasks()
                .run(
                    Catalogue::serialPorts,
                    ports -> {
                      MenuItem none = new MenuItem("This computer has no serial port");
                      none.setDisable(true);
                      menu.getItems()
                          .setAll(
                              ports.isEmpty()
                                  ? List.of(none)
                                  : ports.stream()
                                      .map(
                                          port -> {
                                            MenuItem item = new MenuItem(port);
                                            item.setMnemonicParsing(false);
                                            item.setOnAction(event -> address.setText(port));
                                            return item;
                                          })
                                      .toList());
                    });
    menu.setOnShowing(event -> look.run());
    return menu;
  }

  private void test(DraftGroup instrument, TextField field, Button test, VBox checks) {
    String address = field.getText().strip();
    Parts.reveal(checks, true);
    if (address.isEmpty() || shell.atStake(WindowTab.LIVE).isPresent()) {
      checks
          .getChildren()
          .setAll(
              line(
                  Tone.CAUTION,
                  address.isEmpty()
                      ? "Give its address first."
                      : "A survey is running, and a test could disturb it."));
      return;
    }
    String role = instruments.nameOf(instrument);
    int channel =
        form.bind(Plan.class).stream()
            .flatMap(plan -> plan.channels().stream())
            .filter(each -> each.logger().equals(role))
            .map(PlannedChannel::channel)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(USUAL_CHANNEL);
    String map = instrument.value("register_map_text").text();
    String model = instrument.value("model").text().strip();
    var visit =
        new Doctor.Visit(
            address, channel, false, model.isEmpty() ? null : model, map.isBlank() ? null : map);
    test.setDisable(true);
    checks.getChildren().setAll(Parts.label("Testing…", "muted"));
    shell.run(
        "Testing the connection",
        () -> Doctor.examine(visit, check -> {}),
        diagnosis -> {
          test.setDisable(false);
          checks
              .getChildren()
              .setAll(
                  diagnosis.healthy()
                      ? line(Tone.GOOD, "It answers: " + diagnosis.identity())
                      : line(Tone.BAD, "The test failed."));
          diagnosis.checks().stream()
              .filter(check -> check.result() != Diagnosis.Result.OK)
              .forEach(
                  check ->
                      checks
                          .getChildren()
                          .add(
                              line(
                                  check.result() == Diagnosis.Result.FAILED
                                      ? Tone.BAD
                                      : Tone.CAUTION,
                                  Parts.words(check.name()) + ": " + check.detail())));
          if (diagnosis.healthy() && field.getText().strip().equals(address)) {
            field.setText(diagnosis.address()); // With any serial settings that were found.
          }
        },
        fault -> {
          test.setDisable(false);
          checks.getChildren().setAll(line(Tone.BAD, Tasks.describe(fault)));
        });
  }

  private static Label line(Tone tone, String text) {
    return Parts.toned(Parts.prose(text), tone);
  }
}
