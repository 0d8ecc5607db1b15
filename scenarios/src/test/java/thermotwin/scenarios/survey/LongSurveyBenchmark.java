package thermotwin.scenarios.survey;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.instruments.store.RunFile;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.TwinSpec;

/**
 * A 7-day survey of 60 channels every 10 s, acquired over a socket and reported, in a JVM of its
 * own with a 256 MB heap that the twin and the emulator share. The target is that it finishes.
 */
public final class LongSurveyBenchmark {
  private static final int HEAP_MB = 256;
  private static final int DAYS = 7;

  private LongSurveyBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0) {
      survey(Path.of(args[0]));
      return;
    }
    Path folder = Files.createTempDirectory("thermotwin-week");
    try {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      int status =
          new ProcessBuilder(
                  java,
                  "-Xmx" + HEAP_MB + "m",
                  "-XX:+UseSerialGC",
                  "-XX:+ExitOnOutOfMemoryError",
                  "-cp",
                  System.getProperty("java.class.path"),
                  LongSurveyBenchmark.class.getName(),
                  folder.toString())
              .inheritIO()
              .start()
              .waitFor();
      System.out.println("Within a " + HEAP_MB + " MB heap: " + (status == 0 ? "met" : "NOT met"));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void survey(Path folder) throws IOException {
    long startNs = System.nanoTime();
    Analysis analysis =
        Survey.start(week(), Connection.ToTwin.seeded(1), false, folder, Observer.NONE).await();
    long assessedNs = System.nanoTime();
    analysis.write(folder);
    long writtenNs = System.nanoTime();
    ManagementFactory.getMemoryMXBean().gc();
    System.out.printf(
        Locale.ROOT,
        "%d scans of %d channels (%.2f days), %s: acquired and assessed in %.0f s, reported in %.0f s, %.0f s of CPU;"
            + " run.db %d MB; %d MB of heap still in use%n",
        analysis.readings().scans(),
        analysis.assessment().plan().channels().size(),
        analysis.readings().durationS() / 86_400,
        analysis.result().verdict().label(),
        (assessedNs - startNs) / 1e9,
        (writtenNs - assessedNs) / 1e9,
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
        Files.size(folder.resolve(RunFile.NAME)) >> 20,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
    System.out.println(analysis.result().reason());
    if (analysis.readings().durationS() < DAYS * 86_400) {
      throw new IllegalStateException("the survey ended early");
    }
  }

  /** The bundled oven with a 3 × 5 × 4 grid of thermocouples on three cards. */
  private static Scenario week() {
    List<String> channels = new ArrayList<>();
    List<String> sensors = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      int card = i / 20;
      int shelf = i % 20 / 5;
      String place =
          String.format(
              Locale.ROOT,
              "channel: %d, position_m: [%.3f, %.3f, %.3f]",
              101 + 100 * card + i % 20,
              0.075 + 0.5 * card,
              0.15 + 0.3 * (i % 5),
              List.of(0.1, 0.35, 0.6, 1.1).get(shelf));
      channels.add(
          "{name: T" + (i + 1) + ", sensor: N, certificate: reel, uses: 0, " + place + "}");
      sensors.add("{kind: thermocouple, reel: survey, along_reel_m: " + 8 * i + ", " + place + "}");
    }
    Scenario oven = Scenario.load("oven-ams2750");
    Plan plan =
        Records.with(
            oven.plan(),
            "channels",
            YamlFile.parse("channels", "channels: " + channels, Channels.class).channels());
    plan = Records.with(Records.with(plan, "interval_s", 10.0), "hold_min", DAYS * 1440.0);
    TwinSpec twin =
        Records.with(
            oven.twin(),
            "sensors",
            YamlFile.parse("sensors", "sensors: " + sensors, Sensors.class).sensors());
    return Scenario.of("week", plan, twin);
  }

  public record Channels(List<PlannedChannel> channels) {}

  public record Sensors(List<Sensor> sensors) {}
}
