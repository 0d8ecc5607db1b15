package thermotwin.ui.desktop.plan;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import thermotwin.analysis.input.Draft;
import thermotwin.analysis.input.DraftGroup;
import thermotwin.analysis.input.DraftList;
import thermotwin.analysis.input.DraftValue;
import thermotwin.analysis.input.Scalars;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.live.Zones;
import thermotwin.scenarios.plan.Layouts;
import thermotwin.ui.desktop.chart.ZoneView;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.form.Form;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * Spreads a plan's keys over pages. A key that no page claims is a method's setting, so none is out
 * of reach.
 */
final class PlanPages {
  private static final String METHOD = "Method";
  private static final String EQUIPMENT = "Equipment";
  private static final String SETPOINTS = "Set-points";
  private static final String INSTRUMENTS = "Instruments";
  private static final String CHANNELS = "Channels";
  private static final String CERTIFICATES = "Certificates";
  private static final String JOB = "Laboratory and job";
  private static final String UNCERTAINTY = "Uncertainty and rules";

  private static final Map<String, List<String>> KEYS =
      Map.of(
          EQUIPMENT, List.of("equipment"),
          SETPOINTS, List.of("tolerance", "interval_s", "hold_min", "timeout_min", "setpoints"),
          INSTRUMENTS, List.of("instruments"),
          CHANNELS, List.of("channels", "reference_channel"),
          CERTIFICATES, List.of("certificates", "lookup"),
          JOB, List.of("lab", "job", "date"),
          UNCERTAINTY, List.of("decision", "budget", "rules"));

  private static final List<String> GENERAL = List.of("title", "method", "unit");

  /** The keys of each method's own settings. */
  private static final Map<MethodName, List<String>> SETTINGS =
      Map.of(
          MethodName.AMS2750, List.of("ams2750"),
          MethodName.AMS2750_SAT, List.of("ams2750", "sat"),
          MethodName.DKD_R_5_7, List.of("dkd"),
          MethodName.IEC_60068_3_5, List.of("iec60068"),
          MethodName.STEAM, List.of("steam"),
          MethodName.MAPPING, List.of("mapping"),
          MethodName.RADIATION_SCALE, List.of("radiation"));

  private final Shell shell;
  private final Form form;
  private final DraftGroup plan;
  private final Runnable rebuild;
  private final Consumer<Draft> reveal;
  private final ZoneView zone;

  PlanPages(Shell shell, Form form, Runnable rebuild, Consumer<Draft> reveal) {
    this.shell = shell;
    this.form = form;
    this.plan = form.draft();
    this.rebuild = rebuild;
    this.reveal = reveal;
    zone = new ZoneView(shell);
    DraftList certificates = plan.list("certificates");
    DraftList instruments = plan.list("instruments");
    form.suggest(
        "certificate", () -> certificates.filled().stream().map(certificates::nameOf).toList());
    form.suggest(
        "logger",
        () ->
            instruments.filled().stream()
                .map(instruments::nameOf)
                .filter(role -> !role.equals(Plan.CONTROLLER))
                .toList());
    for (String key :
        List.of("reference_channel", "door_channel", "junction_channel", "process", "test")) {
      form.suggest(
          key,
          () ->
              plan.list("channels").filled().stream()
                  .map(row -> ((DraftGroup) row).value("name").text())
                  .toList());
    }
    if (plan.list("setpoints").children().isEmpty()) {
      plan.list("setpoints").add();
    }
  }

  static String titleFor(Draft place) {
    String top = place.path().replaceFirst("[.\\[].*", "");
    return KEYS.entrySet().stream()
        .filter(page -> page.getValue().contains(top))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(METHOD);
  }

  Map<String, Supplier<Node>> all() {
    Map<String, Supplier<Node>> pages = new LinkedHashMap<>();
    pages.put(METHOD, this::method);
    pages.put(
        EQUIPMENT,
        () -> page(form.problemOf(plan.get("equipment")), form.fieldsBut(plan.group("equipment"))));
    pages.put(
        SETPOINTS,
        () ->
            page(
                form.rows(plan.list("setpoints"), List.of("value"), true),
                form.fields(plan, "tolerance", "interval_s", "hold_min", "timeout_min")));
    pages.put(INSTRUMENTS, () -> page(new InstrumentCards(shell, form).view()));
    pages.put(
        CERTIFICATES,
        () -> page(new CertificateCards(shell, form).view(), form.fields(plan, "lookup")));
    pages.put(CHANNELS, this::channels);
    pages.put(
        JOB,
        () ->
            page(
                Parts.card(
                    "Laboratory", form.fieldsBut(plan.group("lab"), "logo", "logo_base64"), logo()),
                Parts.card("Job", form.fieldsBut(plan.group("job")), form.fields(plan, "date"))));
    pages.put(
        UNCERTAINTY,
        () ->
            page(
                Parts.prose(
                    "Each method has its own budget and limits. Nothing on this page is needed unless your laboratory departs from them.",
                    "muted"),
                form.field(plan.get("decision")),
                form.field(plan.get("budget")),
                rules()));
    return pages;
  }

  /** Draws the sensors of a plan that is valid so far. */
  void show(Plan valid) {
    zone.show(Zones.layout(valid), Double.NaN);
  }

  private static Node page(Node... parts) {
    return Pages.page(new VBox(14, parts));
  }

  private Node method() {
    VBox settings = new VBox(14);
    List<String> shown = new ArrayList<>();
    form.keep(
        settings,
        () -> {
          String text = plan.value("method").text();
          List<String> own =
              SETTINGS.getOrDefault(
                  text.isEmpty() ? MethodName.AMS2750 : Scalars.constant(MethodName.class, text),
                  List.of());
          // Another method's settings stay in view while they hold something, since they are saved.
          List<String> wanted =
              plan.children().stream()
                  .filter(
                      field ->
                          titleFor(field).equals(METHOD)
                              && !GENERAL.contains(field.key())
                              && !field.key().equals("format"))
                  .filter(
                      field ->
                          own.contains(field.key())
                              || !field.isBlank()
                              || SETTINGS.values().stream()
                                  .noneMatch(keys -> keys.contains(field.key())))
                  .sorted(Comparator.comparing(field -> !own.contains(field.key())))
                  .map(Draft::key)
                  .toList();
          if (!wanted.equals(shown)) {
            shown.clear();
            shown.addAll(wanted);
            settings
                .getChildren()
                .setAll(wanted.stream().map(key -> form.field(plan.get(key))).toList());
          }
        });
    return page(form.problemOf(plan), form.fields(plan, GENERAL.toArray(String[]::new)), settings);
  }

  private Node channels() {
    Button propose =
        Parts.id(
            "propose",
            Parts.button("Propose the layout…", "fas-cube", this::propose, Styles.SMALL));
    Button certify =
        Parts.id(
            "certify",
            Parts.button(
                "One certificate for all…", "fas-certificate", this::certify, Styles.SMALL));
    Node table =
        page(
            form.table(
                plan.list("channels"),
                List.of("name", "channel", "sensor", "role", "certificate", "position_m"),
                propose,
                certify));
    VBox side =
        Parts.width(
            Form.FIELD_WIDTH + 10,
            Parts.column(
                Parts.styled(new StackPane(zone), "panel"),
                Parts.prose(
                    "Positions are in metres from the chamber's bottom left corner at the door: x to the right, y to the back, z upwards. Drag the picture to turn it.",
                    "muted",
                    "help"),
                form.field(plan.get("reference_channel"))));
    return new HBox(4, table, side);
  }

  private void propose() {
    form.bind(Plan.class)
        .ifPresentOrElse(
            valid ->
                shell.run(
                    "Laying out",
                    () -> Layouts.propose(valid),
                    positions -> {
                      ComboBox<SensorType> type =
                          Parts.id(
                              "new-sensors",
                              Parts.choice(
                                  Stream.of(SensorType.values())
                                      .filter(each -> !each.isRaw())
                                      .toList(),
                                  each -> each == SensorType.PT100 ? "Pt100" : "Type " + each));
                      type.setValue(
                          valid.channels().stream()
                              .map(PlannedChannel::sensor)
                              .filter(each -> each != null && !each.isRaw())
                              .findFirst()
                              .orElse(SensorType.K));
                      shell.ask(
                          "Use this layout?",
                          Parts.column(
                              Parts.prose(
                                  "This method and work zone need "
                                      + positions.size()
                                      + " test sensors. Those in the plan are moved to their positions in turn, and the rest are added on the next free channels."),
                              Parts.row(Parts.label("New sensors are"), type)),
                          "Use it",
                          () -> {
                            Layouts.apply(positions, plan.list("channels"), type.getValue());
                            rebuild.run();
                            form.changed();
                          });
                    },
                    fault -> form.refuse(fault).ifPresent(reveal)),
            () -> shell.tell(Tone.CAUTION, "Correct the marked fields first."));
  }

  private void certify() {
    DraftList certificates = plan.list("certificates");
    if (certificates.filled().isEmpty()) {
      shell.tell(Tone.CAUTION, "Add the certificate under Certificates first.");
      return;
    }
    ComboBox<String> name =
        Parts.id(
            "common-certificate",
            Parts.choice(
                certificates.filled().stream().map(certificates::nameOf).toList(), each -> each));
    shell.ask(
        "One certificate for all",
        Parts.column(
            Parts.prose(
                "For sensors cut from one reel: each test sensor that has no certificate gets this one."),
            name),
        "Apply",
        () -> {
          plan.list("channels").filled().stream()
              .map(DraftGroup.class::cast)
              .filter(
                  row ->
                      row.get("certificate").isBlank()
                          && (row.get("role").isBlank()
                              || row.value("role").text().equalsIgnoreCase("test")))
              .forEach(row -> row.value("certificate").setText(name.getValue()));
          rebuild.run();
          form.changed();
        });
  }

  private Node logo() {
    DraftValue file = plan.value("lab.logo");
    DraftValue bytes = plan.value("lab.logo_base64");
    return new VBox(
        3,
        fileRow(
            () ->
                !file.isBlank()
                    ? "Logo: " + file.text()
                    : bytes.isBlank() ? "No logo" : "The logo is kept in the plan",
            "Choose a logo…",
            chosen -> {
              bytes.setText("");
              file.setText(chosen);
            },
            "*.png",
            "*.jpg",
            "*.jpeg"),
        form.problemOf(file));
  }

  private Node rules() {
    DraftGroup rules = plan.group("rules");
    return new VBox(
        4,
        Parts.label("Limits of the standard", "heading"),
        fileRow(
            () ->
                rules.isBlank()
                    ? "The bundled limits apply"
                    : rules.get("file").isBlank()
                        ? "Kept in the plan: "
                            + rules.value("standard").text()
                            + ", version "
                            + rules.value("version").text()
                        : "From " + rules.value("file").text(),
            "Choose the laboratory's rule file…",
            chosen -> {
              rules.load(null);
              rules.value("file").setText(chosen);
            },
            "*.yaml",
            "*.yml"),
        form.problemOf(rules));
  }

  /** A file that the plan names; {@code set} is given empty text to remove it. */
  private Node fileRow(
      Supplier<String> state, String choosing, Consumer<String> set, String... patterns) {
    Label label = Parts.label("", "muted");
    form.keep(label, () -> label.setText(state.get()));
    Consumer<String> change = set.andThen(unused -> form.changed());
    return Parts.row(
        Parts.button(
            choosing,
            "fas-folder-open",
            () ->
                shell.host().chooseFiles(choosing, patterns).stream()
                    .findFirst()
                    .ifPresent(path -> change.accept(path.toAbsolutePath().toString())),
            Styles.SMALL),
        Parts.button("Remove", "", () -> change.accept(""), Styles.SMALL),
        label);
  }
}
