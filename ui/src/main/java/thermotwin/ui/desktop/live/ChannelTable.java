package thermotwin.ui.desktop.live;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.live.Snapshot;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.ui.desktop.chart.Palette;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** Each channel's latest reading. Its swatches are the trend's legend. */
public final class ChannelTable extends TableView<ObjectProperty<Snapshot.Row>> {
  /** Five digits of a small voltage need more room than a temperature. */
  private static final double SIGNAL_WIDTH = 120;

  private final TableColumn<ObjectProperty<Snapshot.Row>, Snapshot.Row> value;
  private final TableColumn<ObjectProperty<Snapshot.Row>, Snapshot.Row> deviation;
  private final TableColumn<ObjectProperty<Snapshot.Row>, Snapshot.Row> rate;
  private List<String> lines = List.of();

  public ChannelTable(Shell shell) {
    setId("channels");
    getStyleClass().addAll(Styles.DENSE, "compact");
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    setPlaceholder(Parts.label("Waiting for the first scan", "muted"));
    column(
        "Sensor",
        120,
        false,
        (cell, row) -> {
          int line = lines.indexOf(row.channel().name());
          cell.setText(row.channel().name());
          Paint colour =
              line < 0
                  ? Color.TRANSPARENT
                  : new Palette(shell.preferences().dark().get()).series(line);
          if (!(cell.getGraphic() instanceof Rectangle swatch && swatch.getFill().equals(colour))) {
            cell.setGraphic(new Rectangle(12, 4, colour));
          }
        });
    column(
        "Ch.",
        42,
        true,
        (cell, row) -> cell.setText(Objects.toString(row.channel().channel(), "")));
    value =
        column(
            "Reading",
            68,
            true,
            (cell, row) ->
                cell.setText(
                    row.temperature()
                        ? Display.fixed(row.value(), 2)
                        : Display.significant(row.value(), 5)));
    deviation =
        column(
            "Deviation", 66, true, (cell, row) -> cell.setText(Display.signed(row.deviation(), 2)));
    rate =
        column(
            "Rate",
            58,
            true,
            (cell, row) ->
                cell.setText(row.temperature() ? Display.signed(row.perMinute(), 2) : "–"));
    column("State", 100, false, ChannelTable::state);
    sceneProperty().flatMap(scene -> shell.preferences().dark()).subscribe(dark -> refresh());
  }

  public void show(Snapshot snapshot) {
    lines = snapshot.trend().lines().stream().map(LineChart.Line::name).toList();
    value.setText(
        snapshot.rows().stream().allMatch(Snapshot.Row::temperature)
            ? snapshot.unit().symbol()
            : "Reading");
    boolean temperatures = snapshot.rows().stream().anyMatch(Snapshot.Row::temperature);
    deviation.setVisible(temperatures);
    rate.setVisible(temperatures);
    if (!temperatures) {
      value.setMaxWidth(SIGNAL_WIDTH);
      value.setMinWidth(SIGNAL_WIDTH);
    }
    deviation.setText("Dev. " + snapshot.unit().differenceSymbol());
    rate.setText(snapshot.unit().differenceSymbol() + "/min");
    // Rows are changed in place, which keeps the selection and the scroll position.
    if (getItems().size() != snapshot.rows().size()) {
      getItems().setAll(snapshot.rows().stream().map(SimpleObjectProperty::new).toList());
    }
    for (int i = 0; i < getItems().size(); i++) {
      getItems().get(i).set(snapshot.rows().get(i));
    }
  }

  /** The name of the selected channel; empty if there is none. */
  public ObservableValue<String> selectedName() {
    return getSelectionModel()
        .selectedItemProperty()
        .map(row -> row.get().channel().name())
        .orElse("");
  }

  /** Selects a channel by its name. */
  public void select(String name) {
    getItems().stream()
        .filter(row -> row.get().channel().name().equals(name))
        .findFirst()
        .ifPresent(
            row -> {
              getSelectionModel().select(row);
              scrollTo(row);
            });
  }

  private static void state(Labeled cell, Snapshot.Row row) {
    String text = row.state() == Snapshot.State.NOT_JUDGED ? "" : Parts.words(row.state());
    if (!text.equals(cell.getText())) {
      cell.setText(text);
      Parts.toned(
          cell,
          switch (row.state()) {
            case IN_BAND -> Tone.GOOD;
            case HIGH -> Tone.HOT;
            case LOW -> Tone.COLD;
            case NO_READING -> Tone.BAD;
            case NOT_JUDGED -> Tone.PLAIN;
          });
    }
  }

  private TableColumn<ObjectProperty<Snapshot.Row>, Snapshot.Row> column(
      String heading, double width, boolean numeric, BiConsumer<Labeled, Snapshot.Row> fill) {
    TableColumn<ObjectProperty<Snapshot.Row>, Snapshot.Row> column = new TableColumn<>(heading);
    column.setPrefWidth(width);
    if (!getColumns().isEmpty()) {
      // The name takes what is left.
      column.setMinWidth(width);
      column.setMaxWidth(width);
    }
    column.setSortable(false);
    column.setReorderable(false);
    if (numeric) {
      column.getStyleClass().add("numeric");
    }
    column.setCellValueFactory(TableColumn.CellDataFeatures::getValue);
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(Snapshot.@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                if (row == null) {
                  setText(null);
                  setGraphic(null);
                } else {
                  fill.accept(this, row);
                }
              }
            });
    getColumns().add(column);
    return column;
  }
}
