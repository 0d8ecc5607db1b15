package thermotwin.analysis.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.report.Block.Finding;
import thermotwin.analysis.report.Block.Severity;
import thermotwin.analysis.report.Document;

/** Made-up logs for the methods' tests, and the examples under docs/. */
public final class MadeUp {
  /** A sensor's reading at a time (s). */
  public interface Trace {
    double at(int sensor, double timeS);

    /** With one sensor, or all for −1, reading something else between two times. */
    default Trace with(int sensor, double fromS, double toS, double reading) {
      return (s, t) -> (s == sensor || sensor < 0) && t >= fromS && t <= toS ? reading : at(s, t);
    }

    default Trace plus(Trace other) {
      return (s, t) -> at(s, t) + other.at(s, t);
    }
  }

  private MadeUp() {}

  /** Straight lines through (time, temperature) pairs, alike for all sensors. */
  public static Trace through(double... corners) {
    return (sensor, timeS) -> {
      int i = 0;
      while (i + 4 < corners.length && timeS > corners[i + 2]) {
        i += 2;
      }
      double share = Math.max(0, Math.min(1, (timeS - corners[i]) / (corners[i + 2] - corners[i])));
      return corners[i + 1] + share * (corners[i + 3] - corners[i + 1]);
    };
  }

  /** Sensors T0, T1, … in °C. */
  public static Recording log(int sensors, double durationS, double intervalS, Trace trace) {
    Series times =
        Series.of(
            IntStream.rangeClosed(0, (int) (durationS / intervalS))
                .mapToDouble(scan -> scan * intervalS)
                .toArray());
    return new Recording(
        times,
        IntStream.range(0, sensors)
            .mapToObj(s -> new Channel("T" + s, Unit.CELSIUS, times.map(t -> trace.at(s, t))))
            .toList());
  }

  public static Recording with(Recording log, String name, Unit unit, DoubleUnaryOperator ofTime) {
    List<Channel> channels = new ArrayList<>(log.channels());
    channels.add(new Channel(name, unit, log.timesS().map(ofTime)));
    return new Recording(log.timesS(), channels);
  }

  /** Without the scans strictly between two times. */
  public static Recording without(Recording log, double fromS, double toS) {
    int[] kept =
        IntStream.range(0, log.scans())
            .filter(scan -> log.timesS().get(scan) <= fromS || log.timesS().get(scan) >= toS)
            .toArray();
    Function<Series, Series> cut =
        values -> Series.of(IntStream.of(kept).mapToDouble(values::get).toArray());
    return new Recording(
        cut.apply(log.timesS()),
        log.channels().stream()
            .map(
                channel -> new Channel(channel.name(), channel.unit(), cut.apply(channel.values())))
            .toList());
  }

  /** Corrected sensors at the eight corners of a cube of this side (m), and T8 at its centre. */
  public static String cube(double side) {
    return "equipment: {work_zone: {size_m: "
        + List.of(side, side, side)
        + "}}\nchannels:\n"
        + IntStream.range(0, 9)
            .mapToObj(
                i ->
                    "  - {name: T"
                        + i
                        + ", corrected: true, position_m: "
                        + (i == 8
                            ? List.of(side / 2, side / 2, side / 2)
                            : List.of(side * (i & 1), side * (i >> 1 & 1), side * (i >> 2)))
                        + "}\n")
            .collect(Collectors.joining());
  }

  public static Plan plan(String yaml) {
    return YamlFile.parse("plan", yaml, Plan.class);
  }

  public static Assessment assess(String yaml, Recording log) {
    Plan plan = plan(yaml);
    return Methods.of(plan.method()).assess(plan, log);
  }

  public static Document report(Assessment assessment) {
    return SurveyReport.of(
        assessment,
        new Provenance("log", "0", false, Map.of(), List.of(), LocalDate.of(2026, 1, 1)));
  }

  /** The codes of the findings that rule out a pass. */
  public static List<String> faults(Assessment assessment) {
    return assessment.findings().stream()
        .filter(finding -> finding.severity().compareTo(Severity.WARNING) < 0)
        .map(Finding::code)
        .toList();
  }

  public static List<String> codes(Assessment assessment) {
    return assessment.findings().stream().map(Finding::code).toList();
  }

  /** The scans of a log up to the one after which the method's monitor is done. */
  public static Recording surveyed(String yaml, Recording log) {
    Plan plan = plan(yaml);
    Monitor monitor = Methods.of(plan.method()).monitor(plan);
    for (int scans = 1; scans <= log.scans(); scans++) {
      Recording soFar = log.slice(0, scans);
      if (monitor.after(soFar).phase() == Progress.Phase.DONE) {
        return soFar;
      }
    }
    throw new AssertionError("the monitor never finished");
  }

  /** From the first scan to the last, each starting where the one before ends. */
  public static void assertPhasesRunEndToEnd(Assessment assessment) {
    Series timesS = assessment.corrected().timesS();
    double atS = timesS.get(0);
    for (Phase phase : assessment.account().phases()) {
      assertThat(phase.fromS()).isEqualTo(atS).isLessThanOrEqualTo(phase.toS());
      atS = phase.toS();
    }
    assertThat(atS).isEqualTo(timesS.get(timesS.size() - 1));
  }

  public static Recording exampleLog(String file) {
    return LogFile.read(Path.of("../docs/examples", file), LogOptions.DEFAULT).recording();
  }

  public static String examplePlan(String file) throws IOException {
    return Files.readString(Path.of("../docs/examples", file));
  }
}
