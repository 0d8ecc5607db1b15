package thermotwin.ui.desktop.train;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.plan.Position;
import thermotwin.scenarios.internal.live.Zones;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.scenarios.internal.training.Attempt;
import thermotwin.scenarios.internal.training.Exercise;
import thermotwin.scenarios.internal.training.Handout;
import thermotwin.scenarios.internal.training.Setup;
import thermotwin.scenarios.internal.training.Stock;
import thermotwin.ui.desktop.chart.ZoneView;
import thermotwin.ui.desktop.document.Blocks;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * What the trainee does before switching on: wire, positions and corrections, as the exercise asks.
 */
final class PreparePane {

  private final Shell shell;
  private final Attempt attempt;
  private final Handout handout;
  private final ZoneView zone;
  private final VBox papers = Parts.column();
  private final TextField sensorCorrection =
      Parts.id("sensor-correction", Parts.width(90, new TextField()));
  private final TextField loggerCorrection =
      Parts.id("logger-correction", Parts.width(90, new TextField()));
  private final HBox view;

  PreparePane(Shell shell, Attempt attempt) {
    this.shell = shell;
    this.attempt = attempt;
    handout = attempt.handout();
    zone = Parts.grow(new ZoneView(shell));
    Exercise exercise = attempt.exercise();
    VBox steps = Parts.column();
    if (!handout.stock().isEmpty()) {
      steps.getChildren().add(wire());
    }
    if (exercise.placeSensors()) {
      steps.getChildren().add(positions());
    }
    if (exercise.enterCorrections()) {
      steps.getChildren().add(corrections());
    }
    if (steps.getChildren().isEmpty()) {
      steps
          .getChildren()
          .add(
              Parts.card(
                  "Ready to start",
                  Parts.prose(
                      "The sensors are fitted and wired, and their corrections are entered. Start with the buttons below.")));
    }
    steps
        .getChildren()
        .add(0, Parts.card("Equipment record", new Blocks(shell).of(handout.equipmentRecord())));
    view = Parts.grow(new HBox(12, Pages.page(steps)));
    if (attempt.job().equipment().workZone() != null) {
      view.getChildren().add(Parts.width(380, Parts.card("Work zone", zone)));
    }
    refresh();
  }

  Node view() {
    return view;
  }

  /** Takes over the corrections as typed and goes on, or says which is no number. */
  void commit(Runnable then) {
    try {
      attempt.prepare(
          attempt
              .setup()
              .withCorrections(
                  number("The sensor's correction", sensorCorrection),
                  number("The logger's correction", loggerCorrection)));
    } catch (InputException e) {
      shell.fail(e);
      return;
    }
    then.run();
  }

  private static double number(String name, TextField field) {
    try {
      return field.getText().isBlank() ? 0 : Typed.number(field.getText());
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).under(name).exception(e);
    }
  }

  private Node wire() {
    VBox card =
        Parts.card("Choose the wire", Parts.prose("Today is " + handout.date() + ".", "muted"));
    ToggleGroup group = new ToggleGroup();
    for (Stock stock : handout.stock()) {
      RadioButton choice =
          Parts.id(stock.name().replace(' ', '-'), new RadioButton(handout.label(stock)));
      choice.setWrapText(true);
      choice.setToggleGroup(group);
      choice.setSelected(stock.name().equals(attempt.setup().reel()));
      choice.setOnAction(event -> change(attempt.setup().withReel(stock.name())));
      card.getChildren().add(choice);
    }
    return card;
  }

  private Node positions() {
    Map<String, Position> spots = handout.spots();
    GridPane grid = new GridPane(8, 6);
    List<String> names = RunPane.testSensors(attempt.job());
    for (int i = 0; i < names.size(); i++) {
      String sensor = names.get(i);
      ComboBox<Optional<String>> spot =
          Parts.id(
              "place-" + sensor,
              Parts.width(
                  210, Parts.choiceOr("not placed", List.copyOf(spots.keySet()), name -> name)));
      Position placed = attempt.setup().positions().get(sensor);
      spot.setValue(
          spots.keySet().stream()
              .filter(name -> Objects.equals(spots.get(name), placed))
              .findFirst());
      spot.valueProperty()
          .subscribe(
              (old, name) ->
                  change(attempt.setup().withPosition(sensor, name.map(spots::get).orElse(null))));
      grid.addRow(i / 2, Parts.whole(sensor), spot);
    }
    return Parts.card(
        "Place the sensors", Parts.prose("Height, depth from the door, and side.", "muted"), grid);
  }

  private Node corrections() {
    Setup setup = attempt.setup();
    sensorCorrection.setText(
        setup.sensorCorrection() == 0 ? "" : Display.plain(setup.sensorCorrection()));
    loggerCorrection.setText(
        setup.loggerCorrection() == 0 ? "" : Display.plain(setup.loggerCorrection()));
    String unit = attempt.job().unit().differenceSymbol();
    return Parts.card(
        "Enter the corrections",
        Parts.row(
            Parts.whole("Sensors"),
            sensorCorrection,
            Parts.width(40, Parts.label(unit)),
            Parts.whole("Logger"),
            loggerCorrection,
            Parts.whole(unit)),
        papers);
  }

  private void change(Setup next) {
    attempt.prepare(next);
    refresh();
  }

  private void refresh() {
    zone.show(Zones.layout(attempt.plan()), Double.NaN);
    papers.getChildren().setAll(new Blocks(shell).of(handout.certificates(attempt.setup())));
  }
}
