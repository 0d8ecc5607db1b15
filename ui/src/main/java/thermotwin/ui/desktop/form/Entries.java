package thermotwin.ui.desktop.form;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.DraftValue;
import thermotwin.ui.desktop.shell.Parts;

/** A map as cards, of which one is open at a time when there are many. */
final class Entries extends VBox {
  private static final int MOST_OPEN = 2;

  private final Form form;
  private final DraftList map;
  private final Function<Draft, Node> body;
  private final VBox cards = new VBox(8);
  private final Set<Draft> opened = new HashSet<>();

  Entries(Form form, DraftList map, Map<String, String> adding, Function<Draft, Node> body) {
    super(8);
    this.form = form;
    this.map = map;
    this.body = body;
    HBox tools = Parts.row();
    (adding.isEmpty() ? Map.of("Add", "") : adding)
        .forEach(
            (text, name) ->
                tools
                    .getChildren()
                    .add(
                        Parts.id(
                            map.path() + ":add" + (name.isEmpty() ? "" : "-" + name),
                            Parts.button(text, "fas-plus", () -> add(name), Styles.SMALL))));
    if (!adding.isEmpty() && map.children().size() <= MOST_OPEN) {
      opened.addAll(map.children());
    }
    getChildren().addAll(cards, tools);
    fill();
  }

  private void add(String stem) {
    Set<String> taken = map.children().stream().map(map::nameOf).collect(Collectors.toSet());
    Draft entry = map.add();
    map.rename(
        entry,
        stem.isEmpty()
            ? ""
            : IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + "-" + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow());
    opened.add(entry);
    fill();
    form.changed();
  }

  private void fill() {
    cards.getChildren().setAll(map.children().stream().map(this::card).toList());
    Parts.reveal(cards, !map.children().isEmpty());
  }

  private Node card(Draft entry) {
    TextField name =
        Parts.id(entry.path() + ":name", Parts.width(200, new TextField(map.nameOf(entry))));
    name.setPromptText("Its name");
    name.textProperty()
        .subscribe(
            (before, now) -> {
              map.rename(entry, now.strip());
              form.changed();
            });
    ToggleButton details =
        Parts.id(
            entry.path() + ":details", Parts.styled(new ToggleButton("Details"), Styles.SMALL));
    Button remove =
        Parts.iconButton(
            "Remove it",
            "fas-trash-alt",
            () -> {
              map.remove(entry);
              fill();
              form.changed();
            });
    Label summary = Parts.label("", "muted");
    VBox card =
        Parts.styled(
            new VBox(
                8,
                Parts.row(name, summary, Parts.spacer(), details, remove),
                form.problemOf(entry)),
            "panel");
    details.setMinWidth(USE_PREF_SIZE);
    details.setSelected(opened.contains(entry));
    details
        .selectedProperty()
        .subscribe(
            open -> {
              card.getChildren().remove(2, card.getChildren().size());
              summary.setVisible(!open);
              opened.remove(entry);
              if (open) {
                opened.add(entry);
                card.getChildren().add(body.apply(entry));
              }
            });
    form.keep(
        card,
        () -> {
          summary.setText(
              entry.children().stream()
                  .filter(field -> field instanceof DraftValue && !field.isBlank())
                  .limit(4)
                  .map(field -> Captions.of(field) + ": " + ((DraftValue) field).text())
                  .collect(Collectors.joining(" · ")));
          details.setSelected(
              details.isSelected()
                  || entry.all().skip(1).anyMatch(place -> place.problem().isPresent()));
        });
    return card;
  }
}
