package thermotwin.scenarios.bench.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.scenarios.bench.internal.StandIns;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.Twin;
import thermotwin.twin.spec.Segment;
import thermotwin.twin.spec.TwinSpec;

class DirectRunTest {
  /** A fit rests on this: its readout and schedule repeat a survey made with the other two. */
  @Test
  void aSurveyIsRepeatedFromItsLoggedTimes() {
    Scenario scenario = Scenario.load("bath-ams2750");
    Plan plan = scenario.plan();
    TwinSpec quiet = RecordEditor.withNumber(scenario.twin(), "logger.noise_uv", 0);
    List<Double> told = new ArrayList<>();
    Recording survey =
        PlannedSchedule.survey(
            plan, StandIns.twin(plan, quiet, 1), Methods.of(plan).monitor(plan), told::add);

    DirectRun again =
        DirectRun.of(
            new Twin(quiet, 1),
            Readout.unrounded(
                quiet, List.of(Objects.requireNonNull(plan.channels().get(0).channel()))),
            new LoggedSchedule(
                List.of(new Segment(plan.unit().toCelsius(plan.setpoints().get(0).value()), 0)),
                survey.timesS()),
            timeS -> {});

    assertThat(told).hasSize(survey.scans() * plan.channels().size()).isSorted();
    // The emulated logger rounds to 0.001 K, and reads its first channel a moment into the scan.
    assertThat(again.readings(0).toArray())
        .containsExactly(survey.channels().get(0).values().toArray(), within(0.005));
  }
}
