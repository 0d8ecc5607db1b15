package thermotwin.ui.desktop.live;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.WorkZone;
import thermotwin.analysis.report.Tone;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.Pace;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.internal.live.Faults;
import thermotwin.scenarios.internal.live.FieldSlice;
import thermotwin.scenarios.internal.live.Zones;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.twin.Twin;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.TwinSpec;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;

/**
 * What only a twin allows: its clock, its door, faults, and a look at the true field. Each
 * interference is noted in the run.
 */
final class TwinControls extends VBox {
  static final List<Double> SPEEDS =
      List.of(1.0, 10.0, 30.0, 120.0, 600.0, 3000.0, Double.POSITIVE_INFINITY);

  /** A bench that has closed answers no more. */
  private static final long PATIENCE_S = 5;

  private final Shell shell;
  private final Bench bench;
  private final Consumer<String> note;
  private final FlowPane active = new FlowPane(6, 4, Parts.label("Faults in force:", "muted"));
  private final Set<Fault> inForce = new HashSet<>();

  TwinControls(
      Shell shell,
      Bench bench,
      TwinSpec spec,
      Plan plan,
      LiveViews views,
      double speed,
      Consumer<String> note) {
    super(6);
    this.shell = shell;
    this.bench = bench;
    this.note = note;
    HBox row = Parts.row(Parts.whole("Twin", "strong"));
    row.getChildren().addAll(clock(speed));
    row.getChildren().addAll(divider(), door(spec), divider());
    row.getChildren().addAll(faults(spec, plan));
    row.getChildren().add(Parts.spacer());
    if (plan.equipment().workZone() != null) {
      row.getChildren().addAll(slice(plan, views));
    }
    Parts.reveal(active, false);
    getChildren().addAll(row, active);
    getStyleClass().add("twin-bar");
    setMinHeight(USE_PREF_SIZE);
  }

  private List<Node> clock(double speed) {
    ToggleButton pause = Parts.id("pause", Parts.width(92, new ToggleButton()));
    ComboBox<Double> speeds =
        Parts.id(
            "speed",
            Parts.width(
                116,
                Parts.choice(
                    SPEEDS,
                    each ->
                        each == 1
                            ? "Real time"
                            : each.isInfinite() ? "Fastest" : "× " + Display.plain(each))));
    speeds.setValue(speed);
    speeds.setAccessibleText("Speed");
    Runnable pace =
        () -> {
          Pace wanted = pause.isSelected() ? Pace.paused() : Pace.lockStep(speeds.getValue());
          onTwin((twin, nowS) -> bench.rack().setPace(wanted), () -> {});
        };
    pause
        .selectedProperty()
        .subscribe(
            paused -> {
              pause.setText(paused ? "Resume" : "Pause");
              pause.setGraphic(new FontIcon(paused ? "fas-play" : "fas-pause"));
            });
    pause.setOnAction(event -> pace.run());
    speeds.valueProperty().subscribe((before, now) -> pace.run());
    return List.of(pause, speeds);
  }

  private Node door(TwinSpec spec) {
    ToggleButton door =
        Parts.id(
            "door", Parts.width(120, new ToggleButton("Open door", new FontIcon("fas-door-open"))));
    Fault open = Fault.of(Fault.Kind.DOOR_OPEN);
    door.setDisable(!spec.equipment().canSuffer(open.kind()));
    door.setOnAction(
        event -> {
          boolean opened = door.isSelected();
          door.setText(opened ? "Close door" : "Open door");
          onTwin(
              opened
                  ? (twin, nowS) -> twin.inject(nowS, open)
                  : (twin, nowS) -> twin.clear(nowS, open),
              () -> note.accept("The twin's door was " + (opened ? "opened." : "closed.")));
        });
    return door;
  }

  private List<Node> faults(TwinSpec spec, Plan plan) {
    ComboBox<Fault.Kind> kinds =
        Parts.id(
            "fault",
            Parts.width(
                170,
                Parts.choice(
                    Faults.kinds(spec, plan).stream()
                        .filter(kind -> kind != Fault.Kind.DOOR_OPEN)
                        .toList(),
                    Parts::words)));
    ComboBox<PlannedChannel> channels =
        Parts.id(
            "fault-channel",
            Parts.width(110, Parts.choice(List.<PlannedChannel>of(), PlannedChannel::name)));
    kinds.setAccessibleText("Fault");
    channels.setAccessibleText("Sensor");
    kinds
        .valueProperty()
        .subscribe(
            kind -> {
              channels.getItems().setAll(Faults.channels(spec, plan, kind));
              channels.getSelectionModel().selectFirst();
              channels.setDisable(channels.getItems().isEmpty());
            });
    return List.of(
        kinds,
        channels,
        Parts.id(
            "inject",
            Parts.button(
                "Inject",
                "fas-bolt",
                () -> {
                  Fault.Kind kind = kinds.getValue();
                  if (channels.isDisable()) {
                    inject(Fault.of(kind), Parts.words(kind));
                  } else {
                    inject(
                        Faults.on(spec, plan, kind, channels.getValue()),
                        Parts.words(kind) + " on " + channels.getValue().name());
                  }
                })));
  }

  private void inject(Fault fault, String name) {
    if (inForce.contains(fault)) {
      return;
    }
    onTwin(
        (twin, nowS) -> twin.inject(nowS, fault),
        () -> {
          inForce.add(fault);
          note.accept("Injected into the twin: " + name + ".");
          Button chip = Parts.button(name, "fas-times", () -> {}, Styles.SMALL, "fault-chip");
          chip.setTooltip(new Tooltip("Mend it"));
          chip.setOnAction(
              event ->
                  onTwin(
                      (twin, nowS) -> twin.clear(nowS, fault),
                      () -> {
                        inForce.remove(fault);
                        active.getChildren().remove(chip);
                        Parts.reveal(active, !inForce.isEmpty());
                        note.accept("Mended in the twin: " + name + ".");
                      }));
          active.getChildren().add(chip);
          Parts.reveal(active, true);
        });
  }

  private List<Node> slice(Plan plan, LiveViews views) {
    ComboBox<Optional<FieldSlice.Plane>> planes =
        Parts.id(
            "slice",
            Parts.width(
                150,
                Parts.choiceOr(
                    "Hidden",
                    List.of(FieldSlice.Plane.values()),
                    plane -> Parts.words(plane) + " slice")));
    Slider depth = Parts.width(120, Parts.styled(new Slider(0, 1, 0.5), Styles.SMALL));
    depth.setBlockIncrement(0.05);
    depth.setAccessibleText("Where the slice cuts the work zone");
    depth.disableProperty().bind(planes.valueProperty().map(Optional::isEmpty));
    WorkZone zone = Zones.of(plan);
    Runnable refresh =
        shell
            .tasks()
            .<Optional<FieldSlice>>newest(
                () -> {
                  Optional<FieldSlice.Plane> plane =
                      isDisable() ? Optional.empty() : planes.getValue();
                  double fraction = depth.getValue();
                  TemperatureUnit unit = shell.preferences().unit().get();
                  return () ->
                      plane.flatMap(
                          cut ->
                              ask(
                                  (twin, nowS) ->
                                      FieldSlice.of(twin, nowS, zone, cut, fraction, unit)));
                },
                slice -> views.zone().showSlice(slice.orElse(null)));
    planes.valueProperty().subscribe(plane -> refresh.run());
    depth.valueProperty().subscribe(fraction -> refresh.run());
    views.latest().subscribe(snapshot -> refresh.run());
    return List.of(Parts.whole("True field", "muted"), planes, depth);
  }

  private void onTwin(BiConsumer<Twin, Double> change, Runnable done) {
    // Handed over here, not in the background, so that changes reach the twin in the order made.
    CompletableFuture<Boolean> made =
        call(
            (twin, nowS) -> {
              change.accept(twin, nowS);
              return true;
            });
    shell
        .tasks()
        .run(
            made::join,
            unused -> done.run(),
            fault -> {
              if (fault instanceof IllegalArgumentException) {
                shell.tell(Tone.BAD, "The twin refuses this: " + fault.getMessage());
              } else if (!(fault instanceof TimeoutException
                  || fault instanceof RejectedExecutionException)) {
                shell.fail(fault);
              }
            });
  }

  private <T> Optional<T> ask(BiFunction<Twin, Double, T> question) {
    return call(question).thenApply(Optional::of).exceptionally(closed -> Optional.empty()).join();
  }

  private <T> CompletableFuture<T> call(BiFunction<Twin, Double, T> task) {
    try {
      return bench.call(task).orTimeout(PATIENCE_S, TimeUnit.SECONDS);
    } catch (RejectedExecutionException closed) {
      return CompletableFuture.failedFuture(closed);
    }
  }

  private static Node divider() {
    return Parts.styled(new Region(), "divider");
  }
}
