package thermotwin.ui.desktop.document;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Readings;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.ui.desktop.shell.Parts;

/**
 * A report's tables: short ones laid out whole, long ones scrolling with only their visible rows
 * built.
 */
final class Tables {
  private static final int MOST_CELLS_LAID_OUT = 600;
  private static final int SHORT_TEXT = 18;

  private Tables() {}

  static Node of(Table table) {
    if (table.rows().size() * table.columns().size() > MOST_CELLS_LAID_OUT
        || table.columns().size() > 12) {
      return titled(
          table.title(),
          scrolling(
              table.columns(),
              table.rows().size(),
              (row, column) -> table.rows().get(row).get(column)));
    }
    GridPane grid = Parts.styled(new GridPane(), "report-table");
    for (int column = 0; column < table.columns().size(); column++) {
      Table.Column heading = table.columns().get(column);
      ColumnConstraints growing = new ColumnConstraints();
      growing.setHgrow(Priority.ALWAYS);
      grid.getColumnConstraints().add(growing);
      grid.add(
          Parts.styled(cell(Table.Cell.of(heading.heading()), heading.numeric()), "head"),
          column,
          0);
      for (int row = 0; row < table.rows().size(); row++) {
        grid.add(cell(table.rows().get(row).get(column), heading.numeric()), column, row + 1);
      }
    }
    return titled(table.title(), grid);
  }

  static Node of(Readings readings) {
    List<Table.Column> columns =
        Stream.concat(Stream.of("Time"), readings.columns().stream().map(Readings.Column::name))
            .map(name -> new Table.Column(name, true))
            .toList();
    return titled(
        readings.title(),
        scrolling(
            columns,
            readings.timesS().size(),
            (row, column) ->
                Table.Cell.of(
                    column == 0
                        ? Display.clock(readings.timesS().get(row))
                        : Display.fixed(
                            readings.columns().get(column - 1).values().get(row),
                            readings.decimals()))));
  }

  private static Node titled(String title, Node table) {
    return title.isEmpty() ? table : new VBox(4, Parts.prose(title, "heading"), table);
  }

  private static Label cell(Table.Cell cell, boolean numeric) {
    Label label =
        Parts.toned(
            cell.text().length() <= SHORT_TEXT
                ? Parts.whole(cell.text())
                : Parts.prose(cell.text()),
            cell.tone());
    if (label.isWrapText()) {
      label.setMinWidth(110);
    }
    label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    label.setAlignment(numeric ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
    label.setTextAlignment(numeric ? TextAlignment.RIGHT : TextAlignment.LEFT);
    return label;
  }

  private static Node scrolling(
      List<Table.Column> columns, int rows, BiFunction<Integer, Integer, Table.Cell> cells) {
    TableView<Integer> view =
        Parts.styled(
            new TableView<>(
                FXCollections.observableList(IntStream.range(0, rows).boxed().toList())),
            Styles.DENSE,
            "compact");
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      TableColumn<Integer, Table.Cell> column = new TableColumn<>(columns.get(i).heading());
      column.setSortable(false);
      if (columns.get(i).numeric()) {
        column.getStyleClass().add("numeric");
      }
      column.setCellValueFactory(
          row -> new SimpleObjectProperty<>(cells.apply(row.getValue(), index)));
      column.setCellFactory(
          unused ->
              new TableCell<>() {
                @Override
                protected void updateItem(Table.@Nullable Cell cell, boolean empty) {
                  super.updateItem(cell, empty);
                  setText(cell == null ? null : cell.text());
                  Parts.toned(this, cell == null ? Tone.PLAIN : cell.tone());
                }
              });
      view.getColumns().add(column);
    }
    view.setPlaceholder(Parts.label("There are no rows.", "muted"));
    view.setPrefHeight(Math.min(470, 50 + 24.0 * rows));
    view.setMinHeight(Region.USE_PREF_SIZE);
    return view;
  }
}
