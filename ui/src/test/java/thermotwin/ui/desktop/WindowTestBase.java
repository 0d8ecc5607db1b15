package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Cell;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import thermotwin.ui.InTurn;
import thermotwin.ui.desktop.shell.Home;
import thermotwin.ui.desktop.shell.Host;
import thermotwin.ui.desktop.shell.Settings;
import thermotwin.ui.desktop.shell.Shell;

/**
 * Opens the real window for each test, with its settings in a temporary folder, and fails the test
 * on any warning or uncaught exception. With SCREENSHOTS set to a folder, {@link #screenshot} saves
 * there.
 */
@ExtendWith(InTurn.Pointer.class)
public abstract class WindowTestBase {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final List<String> COMPLAINTS = new CopyOnWriteArrayList<>();
  private static boolean started;

  @TempDir protected Path folder;
  protected Shell shell;
  protected FxRobot robot;

  /** What the user will pick in the next file dialogs. */
  protected final Queue<Path> picks = new ConcurrentLinkedQueue<>();

  /** What was handed to the system's viewer. */
  protected final List<Path> viewed = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void startToolkit() {
    assumeTrue(Desktop.hasDisplay(), "needs a display");
    if (!started) {
      started = true;

      System.setProperty("testfx.robot", "glass");
      Desktop.start();
      Complaints.collectIn(COMPLAINTS);
    }
  }

  @BeforeEach
  protected void openWindow() {
    COMPLAINTS.clear();
    Home home = Home.in(folder.resolve("home"));
    Settings settings = home.read(COMPLAINTS::add);
    shell = fx(() -> Desktop.open(new Stage(), home, settings, new ScriptedHost(), List.of()));
    robot = new FxRobot();
    robot.targetWindow(shell.stage());
    settle();
  }

  @AfterEach
  protected void closeWindow() throws InterruptedException {
    act(shell::close);
    assertThat(shell.tasks().awaitEnd(PATIENCE)).as("background work has ended").isTrue();
    assertThat(COMPLAINTS).as("warnings and uncaught exceptions").isEmpty();
  }

  /** Computes on the FX thread. */
  protected static <T> T fx(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater)
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  protected static void act(Runnable work) {
    fx(
        () -> {
          work.run();
          return true;
        });
  }

  /** Waits until something is true on the FX thread. */
  protected void until(String what, Supplier<Boolean> condition) {
    try {
      Awaitility.await(what)
          .dontCatchUncaughtExceptions()
          .atMost(PATIENCE)
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(40))
          .until(() -> fx(condition) || !COMPLAINTS.isEmpty());
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("never came: " + what + "; the window says " + fx(this::texts), e);
    }
    assertThat(COMPLAINTS).isEmpty();
  }

  /** Waits for a visible node: {@code #id}, {@code .style}, or a control's whole text. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected <N extends Node> N find(String query) {
    AtomicReference<Node> found = new AtomicReference<>();
    until(
        query,
        () -> {
          visible(query).ifPresent(found::set);
          return found.get() != null;
        });
    return (N) found.get();
  }

  /** Waits until some visible text contains this. */
  protected void sees(String text) {
    until(text, () -> texts().stream().anyMatch(shown -> shown.contains(text)));
  }

  /** Waits for a verdict's banner, and gives its word. */
  protected String verdict() {
    Label word = find("#verdict");
    return fx(word::getText);
  }

  /** All visible text; call it on the FX thread. */
  protected List<String> texts() {
    return shown(shell.stage().getScene().getRoot())
        .filter(Text.class::isInstance)
        .map(node -> ((Text) node).getText())
        .filter(text -> text != null && text.chars().anyMatch(c -> c < 0xe000))
        .toList();
  }

  /** Clicks with the pointer, once the control is enabled and scrolled into view. */
  protected void click(String query) {
    until(query + " enabled", () -> visible(query).filter(node -> !node.isDisabled()).isPresent());
    // A screen that is still changing may move the control from under the pointer.
    for (int attempt = 0; !tryToClick(find(query)); attempt++) {
      assertThat(attempt).as("misses of " + query).isLessThan(5);
    }
  }

  private boolean tryToClick(Node node) {
    act(() -> scrollTo(node));
    settle();
    AtomicBoolean hit = new AtomicBoolean();
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    EventHandler<MouseEvent> watcher =
        event -> {
          if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            hit.set(
                Stream.iterate(
                        (Object) event.getTarget(),
                        Node.class::isInstance,
                        up -> ((Node) up).getParent())
                    .anyMatch(node::equals));
          } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            released.complete(hit.get());
          }
          if (!hit.get() && event.getButton() != MouseButton.NONE) {
            event.consume();
          }
        };
    Point2D centre = fx(() -> node.getScene() == null ? null : centreOf(node));
    if (centre == null) {
      return false;
    }
    act(() -> shell.stage().getScene().addEventFilter(MouseEvent.ANY, watcher));
    robot.clickOn(centre, Motion.DIRECT, MouseButton.PRIMARY);
    until("the click", released::isDone);
    act(() -> shell.stage().getScene().removeEventFilter(MouseEvent.ANY, watcher));
    return released.join();
  }

  /** Replaces a field's text. */
  protected void type(String query, String text) {
    Node node = find(query);
    act(
        () -> {
          TextInputControl field =
              node instanceof ComboBox<?> box ? box.getEditor() : (TextInputControl) node;
          field.replaceText(0, field.getLength(), text);
        });
  }

  /** Picks the first item of a drop-down list whose name starts so. */
  protected <T> void choose(String query, String name) {
    ComboBox<T> box = find(query);
    act(
        () ->
            box.getSelectionModel()
                .select(
                    box.getItems().stream()
                        .filter(item -> box.getConverter().toString(item).startsWith(name))
                        .findFirst()
                        .orElseThrow()));
  }

  /** Sends a key to the control that has the focus. */
  protected void press(KeyCode key, boolean shortcut) {
    act(
        () -> {
          Scene scene = shell.stage().getScene();
          boolean mac = System.getProperty("os.name").startsWith("Mac");
          javafx.event.Event.fireEvent(
              Objects.requireNonNullElse(scene.getFocusOwner(), scene.getRoot()),
              new KeyEvent(
                  KeyEvent.KEY_PRESSED,
                  "",
                  "",
                  key,
                  false,
                  shortcut && !mac,
                  false,
                  shortcut && mac));
        });
  }

  /** Waits for a frame, so that what has changed is laid out. */
  protected void settle() {
    CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
    Runnable listener = () -> laidOut.complete(true);
    act(
        () -> {
          shell.stage().getScene().addPostLayoutPulseListener(listener);
          Platform.requestNextPulse();
        });
    until("a frame", laidOut::isDone);
    act(() -> shell.stage().getScene().removePostLayoutPulseListener(listener));
  }

  /**
   * Checks that no button's text is cut short; saves NAME-light.png and NAME-dark.png if asked to.
   */
  protected void screenshot(String name) {
    settle();
    assertThat(
            fx(
                () ->
                    shown(shell.stage().getScene().getRoot())
                        .filter(
                            node ->
                                node instanceof Text text
                                    && text.getParent() instanceof ButtonBase button
                                    && text.getText().endsWith("...")
                                    && !text.getText().equals(button.getText()))
                        .map(node -> ((Text) node).getText())
                        .toList()))
        .as("clipped buttons")
        .isEmpty();
    String target = System.getenv("SCREENSHOTS");
    for (boolean dark : target == null ? List.<Boolean>of() : List.of(true, false)) {
      act(() -> shell.preferences().dark().set(dark));
      for (int round = 0; round < 4; round++) {
        settle();
        until("charts", shell.tasks()::isRefreshed);
      }
      Pictures.save(
          fx(() -> shell.stage().getScene().snapshot(null)),
          Path.of(target, name + (dark ? "-dark.png" : "-light.png")));
    }
  }

  protected static Point2D centreOf(Node node) {
    Bounds bounds = node.localToScreen(node.getLayoutBounds());
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }

  private Optional<Node> visible(String query) {
    return shown(shell.stage().getScene().getRoot())
        .filter(
            node ->
                query.startsWith("#")
                    ? query.substring(1).equals(node.getId())
                    : query.startsWith(".")
                        ? node.getStyleClass().contains(query.substring(1))
                        : node instanceof Labeled labeled && query.equals(labeled.getText()))
        .min(
            Comparator.comparing(
                node ->
                    node.isDisabled() || !(node instanceof ButtonBase || node instanceof Cell)));
  }

  private static Stream<Node> shown(Node node) {
    return !node.isVisible()
        ? Stream.empty()
        : Stream.concat(
            Stream.of(node),
            node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTestBase::shown)
                : Stream.empty());
  }

  private static void scrollTo(Node node) {
    node.getScene().getRoot().applyCss();
    node.getScene().getRoot().layout();
    for (Node up = node.getParent(); up != null; up = up.getParent()) {
      if (up instanceof ScrollPane pane) {
        double hidden =
            pane.getContent().getLayoutBounds().getHeight() - pane.getViewportBounds().getHeight();
        double y =
            pane.getContent().sceneToLocal(node.localToScene(0, 0)).getY()
                - pane.getViewportBounds().getHeight() / 2;
        pane.setVvalue(hidden > 0 ? Math.max(0, Math.min(1, y / hidden)) : 0);
      }
    }
  }

  private final class ScriptedHost implements Host {
    @Override
    public Optional<Path> chooseFile(String title, String... patterns) {
      return Optional.ofNullable(picks.poll());
    }

    @Override
    public List<Path> chooseFiles(String title) {
      return Stream.ofNullable(picks.poll()).toList();
    }

    @Override
    public Optional<Path> chooseTarget(String title, String suggestedName) {
      return Optional.ofNullable(picks.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
      return Optional.ofNullable(picks.poll());
    }

    @Override
    public void open(Path path) {
      viewed.add(path);
    }
  }
}
