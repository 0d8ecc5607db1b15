package thermotwin.ui.desktop.form;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.Pasted;
import thermotwin.ui.desktop.shell.Parts;

/** A list as a table of fields, a page at a time. A row opens to the keys that have no column. */
final class RowsEditor extends VBox {
  private static final int PAGE = 20;
  private static final int MOST_COLUMNS = 5;
  private static final double COLUMN_WIDTH = 118;
  private static final double PART_WIDTH = 62;

  /** Narrower, to leave room for the picture of the work zone. */
  private static final Map<String, Double> CHANNEL_WIDTHS =
      Map.of("name", 112.0, "channel", 56.0, "sensor", 82.0, "role", 100.0, "certificate", 110.0);

  private final Form form;
  private final DraftList list;
  private final List<String> columns;
  private final boolean full;
  private final VBox lines = new VBox(4);
  private final HBox pager = Parts.row();
  private final Set<Draft> opened = new HashSet<>();
  private int page;

  RowsEditor(Form form, DraftList list, List<String> columns, boolean full, Node... buttons) {
    super(6);
    this.form = form;
    this.list = list;
    this.columns = columns;
    this.full = full;
    HBox tools =
        Parts.row(
            Parts.id(
                list.path() + ":add", Parts.button("Add", "fas-plus", this::add, Styles.SMALL)));
    if (full) {
      Button paste =
          Parts.id(
              list.path() + ":paste",
              Parts.button("Paste from a spreadsheet", "fas-paste", this::paste, Styles.SMALL));
      paste.setTooltip(
          new Tooltip(
              "Copy cells in the order of these columns, or in any order with their headings."));
      tools.getChildren().add(paste);
    }
    tools.getChildren().addAll(buttons);
    tools.getChildren().add(pager);
    getChildren().addAll(lines, tools);
    if (buttons.length > 0) {
      tools.toBack();
    }
    list.children().stream()
        .filter(RowsEditor::hasProblem)
        .findFirst()
        .ifPresent(entry -> page = list.children().indexOf(entry) / PAGE);
    fill();
  }

  /** The first few single values of the list's entries. */
  static List<String> mainColumns(DraftList list) {
    return list.sample().children().stream()
        .filter(Form::isSmall)
        .map(Draft::key)
        .limit(MOST_COLUMNS)
        .toList();
  }

  private void fill() {
    List<Draft> entries = list.children();
    page = Math.max(0, Math.min(page, (entries.size() - 1) / PAGE));
    lines.getChildren().clear();
    if (!entries.isEmpty() && !columns.isEmpty() && (full || columns.size() > 1)) {
      HBox heads = Parts.row();
      heads.setAlignment(Pos.BOTTOM_LEFT);
      for (Draft cell : cellsOf(entries.get(0))) {
        Label head = Parts.styled(form.caption(cell), "muted", "fine");
        head.setWrapText(true);
        head.setMinHeight(USE_PREF_SIZE);
        heads.getChildren().add(Parts.width(widthOf(cell), head));
      }
      lines.getChildren().add(heads);
    }
    int end = Math.min(entries.size(), (page + 1) * PAGE);
    entries.subList(page * PAGE, end).forEach(entry -> lines.getChildren().add(line(entry)));
    Parts.reveal(lines, !entries.isEmpty());
    pager.getChildren().clear();
    if (entries.size() > PAGE) {
      pager
          .getChildren()
          .addAll(
              Parts.iconButton("Earlier rows", "fas-chevron-left", () -> turn(-1)),
              Parts.whole((page * PAGE + 1) + " to " + end + " of " + entries.size()),
              Parts.iconButton("Later rows", "fas-chevron-right", () -> turn(1)));
    }
  }

  private void turn(int pages) {
    page += pages;
    fill();
  }

  private Node line(Draft entry) {
    List<Draft> cells = cellsOf(entry);
    HBox row = Parts.row();
    cells.forEach(
        cell ->
            row.getChildren()
                .add(
                    Form.isSmall(cell)
                        ? Parts.width(widthOf(cell), form.control(cell))
                        : form.body(cell)));
    VBox line =
        new VBox(
            3,
            row,
            form.problems(
                entry,
                () ->
                    Stream.concat(Stream.of(entry), cells.stream().flatMap(Draft::all))
                        .distinct()));
    List<Draft> others =
        columns.isEmpty()
            ? List.of()
            : entry.children().stream().filter(field -> !cells.contains(field)).toList();
    if (full && !others.isEmpty()) {
      ToggleButton more =
          Parts.id(
              entry.path() + ":more",
              Parts.width(72, Parts.styled(new ToggleButton(), Styles.SMALL)));
      more.setSelected(opened.contains(entry));
      more.selectedProperty()
          .subscribe(
              open -> {
                line.getChildren().remove(2, line.getChildren().size());
                opened.remove(entry);
                if (open) {
                  opened.add(entry);
                  line.getChildren().add(Parts.styled(form.fields(others), "nested"));
                }
              });
      form.keep(
          more,
          () -> {
            long set = others.stream().filter(field -> !field.isBlank()).count();
            more.setText(set == 0 ? "More" : "More (" + set + ")");
            more.setSelected(more.isSelected() || others.stream().anyMatch(RowsEditor::hasProblem));
          });
      row.getChildren().add(more);
    }
    row.getChildren()
        .add(
            Parts.id(
                entry.path() + ":remove",
                Parts.iconButton(
                    "Remove this row",
                    "fas-trash-alt",
                    () -> {
                      list.remove(entry);
                      fill();
                      form.changed();
                    })));
    return line;
  }

  private List<Draft> cellsOf(Draft entry) {
    return entry instanceof DraftGroup group && !columns.isEmpty()
        ? columns.stream().map(group::get).toList()
        : List.of(entry);
  }

  private static double widthOf(Draft cell) {
    boolean channels = cell.path().startsWith("channels");
    return Math.max(
        channels ? CHANNEL_WIDTHS.getOrDefault(cell.key(), COLUMN_WIDTH) : COLUMN_WIDTH,
        PART_WIDTH * cell.children().size());
  }

  private static boolean hasProblem(Draft place) {
    return place.all().anyMatch(each -> each.problem().isPresent());
  }

  private void add() {
    Draft entry = list.add();
    page = list.children().size();
    fill();
    if (lines.getChildren().get(lines.getChildren().size() - 1).lookup(".text-field")
            instanceof TextField first
        && entry.isBlank()) {
      first.requestFocus();
    }
  }

  private void paste() {
    try {
      int taken =
          Pasted.rows(
              list, columns, Objects.toString(Clipboard.getSystemClipboard().getString(), ""));
      fill();
      form.changed();
      form.shell().tell(Tone.GOOD, "Pasted " + taken + (taken == 1 ? " row." : " rows."));
    } catch (InputException e) {
      form.shell().fail(e);
    }
  }
}
