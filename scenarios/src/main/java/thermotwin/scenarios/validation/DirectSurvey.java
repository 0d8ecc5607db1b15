package thermotwin.scenarios.validation;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.emulator.internal.Sweep;
import thermotwin.instruments.family.internal.Planned;
import thermotwin.scenarios.bench.internal.StandIns;
import thermotwin.scenarios.bench.internal.TwinTerminals;
import thermotwin.twin.Twin;

/**
 * A survey of a twin without sockets or a run file. The logger's own conversion takes the readings,
 * the method's own monitor says when to move on, and set-points are dialled as in a full survey.
 */
final class DirectSurvey {
  /** Beyond the top range of every logger, since the drivers select automatic ranging. */

  /** Every emulated controller sends its display to 0.01 K. */
  private static final double DISPLAY_STEPS_PER_K = 100;

  private static final int START_HOUR = 8;
  private static final int MAX_SCANS = 1_000_000;

  /** One channel's place in its logger's sweep, and in the plan. */
  private record Slot(Sweep sweep, int index, int column) {
    double offsetS() {
      return sweep.offsetS(index);
    }
  }

  private final Plan plan;
  private final Twin twin;
  private final TruthLog truth;
  private final Slot[] slots;

  DirectSurvey(Plan plan, Twin twin, TruthLog truth) {
    this.plan = plan;
    this.twin = twin;
    this.truth = truth;
    List<Slot> all = new ArrayList<>();
    StandIns.loggers(plan).forEach((role, model) -> all.addAll(slots(plan, role, model)));
    all.sort(Comparator.comparingDouble(Slot::offsetS));
    slots = all.toArray(Slot[]::new);
  }

  /** A logger scans in the order of its channel numbers. */
  private static List<Slot> slots(Plan plan, String role, EmulatedLogger model) {
    List<PlannedChannel> channels = plan.channels();
    List<Integer> columns =
        IntStream.range(0, channels.size())
            .filter(column -> channels.get(column).logger().equals(role))
            .boxed()
            .sorted(Comparator.comparing(column -> number(channels.get(column))))
            .toList();
    Sweep sweep = new Sweep(model.frontEnd(), Planned.setUp(plan, role));
    return IntStream.range(0, columns.size())
        .mapToObj(i -> new Slot(sweep, i, columns.get(i)))
        .toList();
  }

  private static int number(PlannedChannel channel) {
    return Objects.requireNonNull(channel.channel());
  }

  /** Scans until the monitor is content or gives up, and returns what a run file would hold. */
  Recording run(Monitor monitor) {
    Terminals terminals = new TwinTerminals(twin);
    LocalDateTime start = twin.spec().date().atTime(START_HOUR, 0);
    double sweepS = slots[slots.length - 1].offsetS();
    double intervalS = Math.max(plan.intervalS(), sweepS);

    Series.Builder timesS = new Series.Builder();
    Series.Builder display = new Series.Builder();
    Series.Builder[] values = new Series.Builder[slots.length];
    Arrays.setAll(values, column -> new Series.Builder());
    int dialled = -1;
    for (int scan = 0; scan < MAX_SCANS; scan++) {
      double startS = scan * intervalS;
      for (Slot slot : slots) {
        truth.catchUp(startS + slot.offsetS());
        double reading = slot.sweep().read(terminals, startS, slot.index());
        values[slot.column()].add(Double.isFinite(reading) ? reading : Double.NaN);
      }
      timesS.add(Math.rint(startS * 1000) / 1000);
      display.add(
          Math.rint(twin.displayCelsius(startS + sweepS, 0) * DISPLAY_STEPS_PER_K)
              / DISPLAY_STEPS_PER_K);
      List<Channel> channels = channels(values);
      Progress progress =
          monitor.after(new Recording(timesS.build(), channels, start, List.of(), List.of()));
      if (progress.phase() == Progress.Phase.DONE) {
        channels.add(new Channel(Plan.CONTROLLER, Unit.CELSIUS, display.build()));
        return new Recording(timesS.build(), channels, start, List.of(), List.of());
      }
      if (progress.point() != dialled
          && progress.point() < plan.setpoints().size()
          && twin.spec().programme().isEmpty()) {
        dialled = progress.point();
        twin.setSetpoint(
            startS + sweepS, plan.unit().toCelsius(plan.setpoints().get(dialled).value()));
      }
    }
    throw new InputException(
        "the survey is longer than the limit of " + MAX_SCANS + " scans for a trial");
  }

  private List<Channel> channels(Series.Builder[] values) {
    List<Channel> channels = new ArrayList<>(values.length + 1);
    for (int column = 0; column < values.length; column++) {
      PlannedChannel planned = plan.channels().get(column);
      Unit unit =
          planned.sensor() == SensorType.VOLTS
              ? Unit.VOLT
              : planned.sensor() == SensorType.OHMS ? Unit.OHM : Unit.CELSIUS;
      channels.add(new Channel(planned.name(), unit, values[column].build()));
    }
    return channels;
  }
}
