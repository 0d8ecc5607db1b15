package thermotwin.ui.desktop;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.scenarios.internal.live.SurveyWatch;
import thermotwin.ui.desktop.live.LiveViews;
import thermotwin.ui.desktop.shell.Home;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Shell;
import thermotwin.ui.desktop.shell.WindowTab;

/**
 * Frame times and memory of the live views with 60 channels and 60,000 scans, while ten more scans
 * come each second and the trend is zoomed and the work zone turned. A frame is the time from one
 * JavaFX pulse to the next, which includes waiting for the renderer.
 */
public final class TrendBenchmark {
  private static final int CHANNELS = 60;
  private static final int SCANS = 60_000;
  private static final int WARM_UP_S = 6;
  private static final int ROUNDS = 4;
  private static final int ROUND_S = 8;
  private static final double TARGET_MS = 100;
  private static final List<KeyCode> ZOOMS =
      List.of(
          KeyCode.PLUS,
          KeyCode.PLUS,
          KeyCode.PLUS,
          KeyCode.PLUS,
          KeyCode.PLUS,
          KeyCode.PLUS,
          KeyCode.LEFT,
          KeyCode.HOME);

  private final Series.Builder timesS = new Series.Builder();
  private final List<Series.Builder> values =
      Stream.generate(Series.Builder::new).limit(CHANNELS).toList();
  private final Plan plan = plan();
  private final SurveyWatch watch = new SurveyWatch(plan);
  private final SplittableRandom noise = new SplittableRandom(1);
  private final List<Frame> seen = Collections.synchronizedList(new ArrayList<>());

  /** The CPU time is the FX and render threads' together, and so still tells on a busy machine. */
  private record Frame(double wallMs, double cpuMs) {}

  private TrendBenchmark() {}

  public static void main(String[] args) throws Exception {
    boolean met = new TrendBenchmark().run();
    System.exit(met ? 0 : 1);
  }

  private boolean run() throws IOException, InterruptedException {
    Desktop.start();
    Home home = Home.in(Files.createTempDirectory("thermotwin"));
    LiveViews views = CompletableFuture.supplyAsync(() -> open(home), Platform::runLater).join();
    for (int scan = 0; scan < SCANS; scan++) {
      scan();
    }
    feed(views, WARM_UP_S);
    List<Frame> frames = new ArrayList<>();
    List<Long> heapsMb = new ArrayList<>(List.of(heapMb()));
    for (int round = 0; round < ROUNDS; round++) {
      feed(views, 1); // The collection forced for the heap's size is not a frame.
      seen.clear();
      feed(views, ROUND_S);
      frames.addAll(List.copyOf(seen));
      heapsMb.add(heapMb());
    }
    System.out.printf(
        Locale.ROOT,
        "%d channels, %d scans, %d frames; target %.0f ms%n",
        CHANNELS,
        timesS.size(),
        frames.size(),
        TARGET_MS);
    double worstMs = summarise("Frame time", frames, Frame::wallMs);
    summarise("CPU a frame", frames, Frame::cpuMs);
    System.out.println(
        "Heap after a full collection, every " + (ROUND_S + 1) + " s (MB): " + heapsMb);
    Files.delete(home.settings());
    return worstMs <= TARGET_MS && heapsMb.get(ROUNDS) <= 1.05 * heapsMb.get(0);
  }

  private static double summarise(String what, List<Frame> frames, ToDoubleFunction<Frame> figure) {
    double[] ms = frames.stream().mapToDouble(figure).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: median %.0f ms, 99th percentile %.0f ms, longest %.0f ms%n",
        what,
        ms[ms.length / 2],
        ms[ms.length * 99 / 100],
        ms[ms.length - 1]);
    return ms[ms.length - 1];
  }

  private static Plan plan() {
    StringBuilder plan =
        new StringBuilder(
            "setpoints: [495]\ntolerance: 5\ninterval_s: 10\nequipment: {work_zone: {size_m: [4, 3, 2]}}\nchannels:\n");
    for (int i = 0; i < CHANNELS; i++) {
      plan.append(
          String.format(
              Locale.ROOT,
              "  - {name: T%d, channel: %d, sensor: N, position_m: [%d, %d, %d]}%n",
              i + 1,
              101 + i / 20 * 100 + i % 20,
              i % 5,
              i / 5 % 4,
              i / 20));
    }
    return YamlFile.parse("plan", plan.toString(), Plan.class);
  }

  private LiveViews open(Home home) {
    Stage stage = new Stage();
    Shell shell = Desktop.open(stage, home, home.read(System.err::println), null, List.of());
    LiveViews views = new LiveViews(shell, plan, watch);
    Node page =
        Parts.page(
            Parts.grow(
                new HBox(
                    10,
                    Parts.grow(views.trend()),
                    Parts.width(480, Parts.column(views.zone(), Parts.grow(views.table()))))));
    shell.show(WindowTab.LIVE, () -> () -> page);
    new AnimationTimer() {
      private final long[] threads =
          Thread.getAllStackTraces().keySet().stream()
              .filter(
                  thread -> thread.getName().matches("JavaFX Application Thread|QuantumRenderer.*"))
              .mapToLong(Thread::getId)
              .toArray();
      private long lastNs = System.nanoTime();
      private long lastCpuNs;

      @Override
      public void handle(long pulseNs) {
        long nowNs = System.nanoTime();
        long cpuNs =
            LongStream.of(threads).map(ManagementFactory.getThreadMXBean()::getThreadCpuTime).sum();
        seen.add(new Frame((nowNs - lastNs) / 1e6, (cpuNs - lastCpuNs) / 1e6));
        lastCpuNs = cpuNs;
        lastNs = nowNs;
      }
    }.start();
    return views;
  }

  private void feed(LiveViews views, int seconds) throws InterruptedException {
    for (int tenth = 0; tenth < 10 * seconds; tenth++) {
      scan();
      watch.scanned(
          new Recording(
              timesS.build(),
              IntStream.range(0, CHANNELS)
                  .mapToObj(i -> new Channel("T" + (i + 1), Unit.CELSIUS, values.get(i).build()))
                  .toList()),
          new Progress(Progress.Phase.HOLDING, 0, 3600, 7200));
      if (tenth % 10 == 5) {
        KeyCode zoom = ZOOMS.get(tenth / 10 % ZOOMS.size());
        Platform.runLater(
            () -> {
              views.trend().lookup(".chart").fireEvent(key(zoom));
              views.zone().fireEvent(key(KeyCode.LEFT));
            });
      }
      Thread.sleep(100);
    }
  }

  private void scan() {
    double timeS = 10.0 * timesS.size();
    timesS.add(timeS);
    for (int i = 0; i < CHANNELS; i++) {
      values.get(i).add(492 + 0.1 * i + Math.sin(timeS / 900 + i) + 0.2 * noise.nextGaussian());
    }
  }

  private static KeyEvent key(KeyCode code) {
    return new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false);
  }

  private static long heapMb() {
    ManagementFactory.getMemoryMXBean().gc();
    // As the collection left it: other threads have allocated again since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
            .map(MemoryPoolMXBean::getCollectionUsage)
            .filter(Objects::nonNull)
            .mapToLong(MemoryUsage::getUsed)
            .sum()
        >> 20;
  }
}
