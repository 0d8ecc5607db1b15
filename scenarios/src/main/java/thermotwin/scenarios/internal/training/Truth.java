package thermotwin.scenarios.internal.training;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.Requirement.State;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.SensorFaults;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.scenarios.bench.internal.StandIns;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.Twin;

/** The survey that errorless sensors at the planned positions would make. */
final class Truth {
  private static final double PATIENCE_A_SETPOINT_S = 3 * 3600;

  private Truth() {}

  /** Equipment that has not settled by then has failed, for a trainee's purposes. */
  static double patienceS(Plan plan) {
    return PATIENCE_A_SETPOINT_S * plan.setpoints().size();
  }

  /** Its verdict, over at least as long as the trainee logged. */
  static Verdict verdict(Situation situation, double loggedS) {
    Verdict stated = situation.hidden().verdict();
    if (stated != null) {
      return stated;
    }
    Scenario sound =
        situation.scenario(
            situation.soundSetup(), situation.measuringFault(situation.soundSetup()).isPresent());
    Twin twin = StandIns.twin(sound.plan(), sound.twin(), situation.surveySeed());
    List<PlannedChannel> sensors =
        sound.plan().channels().stream()
            .filter(channel -> channel.role() != Role.AUXILIARY)
            .toList();
    Plan plan =
        Records.with(
            sound.plan(),
            "channels",
            sensors.stream()
                .map(
                    channel ->
                        Records.with(Records.with(channel, "certificate", null), "corrected", true))
                .toList());
    Method method = Methods.of(plan);
    Monitor monitor = method.monitor(plan);
    Trace trace = new Trace(sensors);
    Recording soFar;
    boolean done;
    int scan = 0;
    int point = 0;
    do {
      double timeS = scan++ * plan.intervalS();
      trace.add(timeS, channel -> twin.tipCelsius(timeS, channel));
      soFar = trace.recording();
      Progress progress = monitor.after(soFar);
      done = progress.phase() == Progress.Phase.DONE || soFar.durationS() >= patienceS(plan);
      if (!done && progress.point() != point && twin.spec().programme().isEmpty()) {
        point = progress.point(); // The operator turns the dial, as in the trainee's survey.
        twin.setSetpoint(timeS, plan.unit().toCelsius(plan.setpoints().get(point).value()));
      }
    } while (!done || soFar.durationS() < loggedS);
    // Only the temperatures count here, not the paperwork. Errorless sensors always work, though
    // those in symmetrical places read alike to the last digit.
    return method.assess(plan, soFar).account().requirements().stream()
            .filter(one -> one.criterion().needsReadings())
            .filter(one -> !one.criterion().equals(SensorFaults.WORKING))
            .allMatch(one -> one.state() == State.MET || one.state() == State.NOT_CHECKED)
        ? Verdict.PASS
        : Verdict.FAIL;
  }

  /** A temperature (°C) of the twin for each sensor, scan by scan. */
  static final class Trace {
    private final List<PlannedChannel> sensors;
    private final Series.Builder timesS = new Series.Builder();
    private final List<Series.Builder> values;

    Trace(List<PlannedChannel> sensors) {
      this.sensors = sensors;
      this.values = sensors.stream().map(sensor -> new Series.Builder()).toList();
    }

    void add(double scanTimeS, IntToDoubleFunction celsiusOfChannel) {
      timesS.add(scanTimeS);
      for (int i = 0; i < sensors.size(); i++) {
        values
            .get(i)
            .add(celsiusOfChannel.applyAsDouble(Objects.requireNonNull(sensors.get(i).channel())));
      }
    }

    Recording recording() {
      return new Recording(
          timesS.build(),
          IntStream.range(0, sensors.size())
              .mapToObj(
                  i -> new Channel(sensors.get(i).name(), Unit.CELSIUS, values.get(i).build()))
              .toList());
    }
  }
}
