package thermotwin.ui.desktop.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.live.Zones;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.LayoutProposal;
import thermotwin.ui.desktop.chart.ZoneView;
import thermotwin.ui.desktop.document.Pages;
import thermotwin.ui.desktop.form.Form;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/** The plan's channels beside a picture of where they are. */
final class ChannelsPage {
  private final Shell shell;
  private final Form form;
  private final DraftGroup plan;
  private final Runnable rebuild;
  private final Consumer<Draft> reveal;
  private final ZoneView zone;

  ChannelsPage(Shell shell, Form form, Runnable rebuild, Consumer<Draft> reveal) {
    this.shell = shell;
    this.form = form;
    this.plan = form.draft();
    this.rebuild = rebuild;
    this.reveal = reveal;
    zone = new ZoneView(shell);
  }

  void show(Plan valid) {
    zone.show(Zones.layout(valid), Double.NaN);
  }

  Node view() {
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
        Pages.page(
            Parts.column(
                form.table(
                    plan.list("channels"),
                    List.of("name", "channel", "sensor", "role", "certificate", "position_m"),
                    propose,
                    certify),
                Parts.prose(
                    "One row for each sensor. Propose the layout adds the test sensors that the method asks for; add any others, such as the control sensor, by hand.",
                    "muted",
                    "help")));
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
                    () -> LayoutProposal.propose(valid),
                    positions -> offer(valid, positions),
                    fault -> form.refuse(fault).ifPresent(reveal)),
            () -> shell.tell(Tone.CAUTION, "Correct the marked fields first."));
  }

  private void offer(Plan valid, List<Position> positions) {
    ComboBox<SensorType> type =
        Parts.id(
            "new-sensors",
            Parts.choice(
                Stream.of(SensorType.values()).filter(each -> !each.isRaw()).toList(),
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
          LayoutProposal.apply(positions, plan.list("channels"), type.getValue());
          rebuild.run();
          form.changed();
        });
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
}
