package thermotwin.scenarios.bench.internal.direct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.emulator.internal.Sweep;
import thermotwin.instruments.family.internal.Planned;
import thermotwin.scenarios.bench.internal.StandIns;
import thermotwin.scenarios.bench.internal.TwinTerminals;
import thermotwin.twin.Twin;
import thermotwin.twin.internal.TrueErrors;
import thermotwin.twin.spec.Pt100Sensor;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/**
 * How the channels of a {@link DirectRun} are read.
 *
 * @param taps in the order in which a scan reads them
 * @param sweepS from a scan's start to its end
 */
public record Readout(List<Tap> taps, double sweepS) {
  /** One mains cycle. */
  private static final double INTEGRATION_S = 0.02;

  /** Reads a channel in the scan that starts at a time. */
  public interface Reader {
    double read(Twin twin, double scanStartS);
  }

  /** One channel, its column in the result, and how long after a scan's start it is read. */
  public record Tap(int column, double offsetS, Reader reader) {}

  /** The plan's channels, through the timing and conversion of its loggers' emulators. */
  public static Readout emulated(Plan plan) {
    List<Tap> taps = new ArrayList<>();
    double sweepS = 0;
    for (Map.Entry<String, EmulatedLogger> logger : StandIns.loggers(plan).entrySet()) {
      List<Tap> own = taps(plan, logger.getKey(), logger.getValue());
      taps.addAll(own);
      double filled =
          Math.max(1, (double) logger.getValue().frontEnd().leastChannels() / own.size());
      sweepS = Math.max(sweepS, filled * own.get(own.size() - 1).offsetS());
    }
    taps.sort(Comparator.comparingDouble(Tap::offsetS));
    return new Readout(List.copyOf(taps), sweepS);
  }

  /**
   * Thermometers (°C) read all at once, by the standard curves and unrounded. So the readings
   * follow the smallest change of a parameter, as a fit needs.
   */
  public static Readout unrounded(TwinSpec spec, List<Integer> channels) {
    return new Readout(
        IntStream.range(0, channels.size())
            .mapToObj(i -> new Tap(i, 0, thermometer(spec, channels.get(i))))
            .toList(),
        0);
  }

  /** A logger scans in the order of its channel numbers. */
  private static List<Tap> taps(Plan plan, String role, EmulatedLogger model) {
    List<PlannedChannel> channels = plan.channels();
    List<Integer> columns =
        IntStream.range(0, channels.size())
            .filter(column -> channels.get(column).logger().equals(role))
            .boxed()
            .sorted(
                Comparator.comparing(
                    column -> Objects.requireNonNull(channels.get(column).channel())))
            .toList();
    Sweep sweep = new Sweep(model.frontEnd(), Planned.setUp(plan, role));
    return IntStream.range(0, columns.size())
        .mapToObj(
            i ->
                new Tap(
                    columns.get(i),
                    sweep.offsetS(i),
                    (twin, startS) -> sweep.read(new TwinTerminals(twin), startS, i)))
        .toList();
  }

  private static Reader thermometer(TwinSpec spec, int channel) {
    Sensor sensor = spec.sensor(channel).orElseThrow();
    if (sensor instanceof Pt100Sensor prt) {
      double nominalOhms = TrueErrors.nominalOhms(prt);
      return (twin, timeS) -> {
        double ohms = twin.ohms(timeS, channel, prt.wires(), INTEGRATION_S).orElse(Double.NaN);
        return Prt.PT100.celsiusAt(ohms * 100 / nominalOhms);
      };
    }
    Thermocouple type = spec.reelOf((ThermocoupleSensor) sensor).type();
    return (twin, timeS) -> {
      double volts = twin.volts(timeS, channel, INTEGRATION_S).orElse(Double.NaN);
      return type.celsiusAt(1000 * volts, twin.junctionCelsius(timeS));
    };
  }
}
