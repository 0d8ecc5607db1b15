package thermotwin.ui.desktop.form;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.DraftValue;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * Makes the controls for a plan's draft. They write straight into it, and show its problems. A
 * control's id is its key's path.
 */
public final class Form {
  public static final double FIELD_WIDTH = 258;

  /** What keeps a node in step with the draft. It lives as long as the node does. */
  private record Updater(Runnable update) {}

  private final Shell shell;
  private final DraftGroup draft;
  private final Set<Updater> updaters = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<String, Supplier<List<String>>> suggestions = new HashMap<>();
  private final Map<DraftValue, Supplier<List<String>>> suggestionsByField = new HashMap<>();
  private final Inputs inputs = new Inputs(this::changed);
  private Runnable changed = () -> bind(Plan.class);

  public Form(Shell shell, DraftGroup draft) {
    this.shell = shell;
    this.draft = draft;
  }

  public DraftGroup draft() {
    return draft;
  }

  /** In place of merely checking the draft after each edit. */
  public void onChange(Runnable listener) {
    changed = listener;
  }

  /** Says that the draft was edited. */
  public void changed() {
    changed.run();
  }

  /** Offers texts for each field with this key; others may still be typed. */
  public void suggest(String key, Supplier<List<String>> texts) {
    suggestions.put(key, texts);
  }

  /** Offers texts for one field. */
  public void suggest(DraftValue field, Supplier<List<String>> texts) {
    suggestionsByField.put(field, texts);
  }

  /** The draft's value; its problems are shown if it has none. */
  public <T> Optional<T> bind(Class<T> type) {
    Optional<T> value = draft.bind(type);
    refresh();
    return value;
  }

  /** Shows a refusal beside the field that it names; any other fault at the top of the window. */
  public Optional<Draft> refuse(Throwable fault) {
    if (!(fault instanceof InputException)) {
      shell.fail(fault);
      return Optional.empty();
    }
    Draft place =
        draft.refuse(InputError.from(fault, draft.children().stream().map(Draft::key).toList()));
    refresh();
    return Optional.of(place);
  }

  /** Brings captions and problems up to date. */
  public void refresh() {
    List.copyOf(updaters).forEach(updater -> updater.update().run());
  }

  /** The plan's unit, as far as it has been entered. */
  public TemperatureUnit unit() {
    String text = draft.value("unit").text();
    return text.isEmpty() ? TemperatureUnit.C : Typed.constant(TemperatureUnit.class, text);
  }

  /**
   * The fields of a group but those named: single values side by side, then the groups and lists.
   */
  public VBox fieldsBut(DraftGroup group, String... leftOut) {
    return fields(
        group.children().stream()
            .filter(field -> !List.of(leftOut).contains(field.key()))
            .toList());
  }

  public VBox fields(DraftGroup group, String... keys) {
    return fields(Stream.of(keys).map(group::get).toList());
  }

  VBox fields(List<Draft> drafts) {
    FlowPane flow = new FlowPane(16, 10);
    flow.setRowValignment(VPos.TOP);
    flow.setPrefWrapLength(1100);
    VBox all = new VBox(12);
    drafts.forEach(field -> (isSmall(field) ? flow : all).getChildren().add(field(field)));
    if (!flow.getChildren().isEmpty()) {
      all.getChildren().add(0, flow);
    }
    return all;
  }

  /** A key of any type, under its caption. */
  public Node field(Draft field) {
    if (field instanceof DraftList list) {
      return list.isNamed()
          ? titled(list, new Entries(this, list, Map.of(), this::body))
          : rows(list, RowsEditor.mainColumns(list), true);
    } else if (!isSmall(field)) {
      return Parts.styled(titled(field, problemOf(field), body(field)), "nested");
    }
    Node control = control(field);
    Label caption = caption(field);
    caption.setLabelFor(control);
    VBox cell = new VBox(3, caption, control, problemsIn(field));
    addHelp(field, cell);
    return Parts.width(
        control instanceof TextArea || field.key().equals("title")
            ? 2 * FIELD_WIDTH + 16
            : FIELD_WIDTH,
        cell);
  }

  /**
   * A list as a table of these keys; with {@code full}, each row opens to its other keys, and rows
   * can be pasted.
   */
  public Node rows(DraftList list, List<String> columns, boolean full) {
    return titled(list, new RowsEditor(this, list, columns, full));
  }

  /** As {@link #rows}, with no heading, and with buttons of the caller's. */
  public Node table(DraftList list, List<String> columns, Node... buttons) {
    return new VBox(4, problemOf(list), new RowsEditor(this, list, columns, true, buttons));
  }

  /**
   * A map's entries as cards, each filled by {@code body}. {@code adding} has the text of each
   * button, and the name that it gives.
   */
  public Node entries(DraftList map, Map<String, String> adding, Function<Draft, Node> body) {
    return new VBox(4, problemOf(map), new Entries(this, map, adding, body));
  }

  /** What is inside a group or list, with no heading. */
  Node body(Draft field) {
    if (isSmall(field)) {
      return Parts.width(FIELD_WIDTH, new VBox(3, control(field), problemsIn(field)));
    } else if (field instanceof DraftList list) {
      return list.isNamed()
          ? new Entries(this, list, Map.of(), this::body)
          : new RowsEditor(this, list, RowsEditor.mainColumns(list), true);
    }
    DraftGroup group = (DraftGroup) field;
    if (group.kinds().isEmpty()) {
      return fieldsBut(group);
    }
    ComboBox<String> kind =
        Parts.id(
            group.path() + ".kind",
            Parts.choice(
                Stream.concat(Stream.of(""), group.kinds().stream()).toList(),
                each -> each.isEmpty() ? "None" : Captions.choice(group, each)));
    kind.setValue(group.kind());
    VBox box = Parts.column(kind, fieldsBut(group));
    kind.setOnAction(
        event -> {
          group.setKind(kind.getValue());
          box.getChildren().set(1, fieldsBut(group));
          changed();
        });
    return box;
  }

  /** The control of a single value, or the row of them for a position or range. */
  public Region control(Draft field) {
    if (field instanceof DraftValue value) {
      Supplier<List<String>> offered =
          suggestionsByField.getOrDefault(value, suggestions.get(value.key()));
      Control control =
          !value.choices().isEmpty()
              ? inputs.choices(value)
              : offered != null ? inputs.suggesting(value, offered) : inputs.text(value);
      control.setId(value.path());
      control.setAccessibleText(Captions.of(value));
      control.setMaxWidth(Double.MAX_VALUE);
      keep(
          control,
          () ->
              control.pseudoClassStateChanged(
                  Styles.STATE_DANGER,
                  value.problem().isPresent()
                      || value
                          .parent()
                          .filter(group -> isSmall(group) && group.problem().isPresent())
                          .isPresent()));
      return control;
    }
    HBox row = new HBox(4);
    row.setAlignment(Pos.CENTER_LEFT);
    for (Draft part : field.children()) {
      Region control = Parts.grow(control(part));
      control.setPrefWidth(60);
      if (control instanceof TextField text) {
        text.setPromptText(Captions.of(part).toLowerCase(Locale.ROOT));
        text.setTooltip(new Tooltip(Captions.of(part)));
      }
      if (part.key().equals("standard")) {
        row.getChildren().add(Parts.whole("±", "muted"));
      }
      row.getChildren().add(control);
    }
    return row;
  }

  /** Shows what is wrong with a place itself, and takes no room while nothing is. */
  public Label problemOf(Draft place) {
    return problems(place, () -> Stream.of(place));
  }

  /** The problems of all but these keys, for a form that has fields for those alone. */
  public Label problemsBut(DraftGroup group, String... keys) {
    return problems(
        group,
        () -> {
          Set<Draft> shown =
              Stream.of(keys).map(group::get).flatMap(Draft::all).collect(Collectors.toSet());
          return group.all().filter(place -> !shown.contains(place));
        });
  }

  /** As {@link #problemOf}, for a place and all within it. */
  Label problemsIn(Draft place) {
    return problems(place, place::all);
  }

  Label problems(Draft owner, Supplier<Stream<Draft>> places) {
    Label label =
        Parts.id(owner.path() + ":problem", Parts.toned(Parts.prose("", "fine"), Tone.BAD));
    keep(
        label,
        () -> {
          label.setText(
              places
                  .get()
                  .filter(place -> place.problem().isPresent())
                  .map(FormWords::problem)
                  .collect(Collectors.joining(". ")));
          Parts.reveal(label, !label.getText().isEmpty());
        });
    return label;
  }

  Label caption(Draft field) {
    Label caption = Parts.label("");
    keep(caption, () -> caption.setText(Captions.withUnit(field, unit())));
    return caption;
  }

  /** Runs {@code update} now and at each {@link #refresh}, for as long as the node is in use. */
  public void keep(Node node, Runnable update) {
    Updater updater = new Updater(update);
    node.getProperties().put(updater, updater);
    updaters.add(updater);
    update.run();
  }

  Shell shell() {
    return shell;
  }

  static boolean isSmall(Draft field) {
    return field instanceof DraftValue || (field instanceof DraftGroup group && group.isCompact());
  }

  private VBox titled(Draft field, Node... content) {
    VBox box = new VBox(4, Parts.styled(caption(field), "heading"));
    addHelp(field, box);
    if (field instanceof DraftList) {
      box.getChildren().add(problemOf(field));
    }
    box.getChildren().addAll(content);
    return box;
  }

  private static void addHelp(Draft field, VBox box) {
    String help = Captions.help(field);
    if (!help.isEmpty()) {
      box.getChildren().add(Parts.prose(help, "muted", "help"));
    }
  }
}
