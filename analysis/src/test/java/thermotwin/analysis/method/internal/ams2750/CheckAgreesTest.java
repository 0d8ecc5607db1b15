package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.internal.Beforehand;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.TemperatureUnit;

class CheckAgreesTest {
  private record Edit(String from, String to, boolean harmful) {}

  /** Each touches a place of its own in the plan. */
  private static final List<Edit> EDITS =
      List.of(
          new Edit("reel: {due: 2026-06-01", "reel: {due: 2026-01-30", true),
          new Edit("logger: {due: 2026-06-01", "logger: {due: 2026-01-31", false),
          new Edit("[0, 0.5], [1000, 0.5]", "[0, 0.7], [1000, 0.5]", true),
          new Edit("size_m: [1, 1, 1]", "size_m: [2, 2, 2]", true),
          new Edit("uses: 0, position_m: [1, 1, 1]", "uses: 5, position_m: [1, 1, 1]", true),
          new Edit("uses: 0, position_m: [0, 1, 1]", "uses: 4, position_m: [0, 1, 1]", false),
          new Edit("position_m: [0, 0, 0]", "position_m: [0.3, 0, 0]", true),
          new Edit("ams2750: {", "ams2750: {instrumentation: D, ", true),
          new Edit("class: 2", "class: 2, qualified_range: [400, 600]", false),
          new Edit("setpoints: [495]", "setpoints: [495]\ntolerance: 7", true));

  private static final Recording SOUND = Logs.log(9, 80, Logs.clean());

  @Property(seed = "1", tries = 60)
  void aPlanIsReadyExactlyIfASoundLogWouldPass(@ForAll long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String plan = Logs.PLANNED;
    boolean harmed = false;
    for (Edit edit : EDITS) {
      if (random.nextInt(6) == 0) {
        assertThat(plan).contains(edit.from());
        plan = plan.replace(edit.from(), edit.to());
        harmed |= edit.harmful();
      }
    }
    Findings before = new Findings(TemperatureUnit.C);
    Beforehand.judge(MadeUp.plan(plan), LocalDate.of(2026, 1, 31), false, before);
    Assessment after = MadeUp.assess(plan, SOUND);

    assertThat(after.verdict()).as(plan).isEqualTo(harmed ? Verdict.INCOMPLETE : Verdict.PASS);
    assertThat(before.verdict() == Verdict.INCOMPLETE).as(plan).isEqualTo(harmed);
    assertThat(states(before.requirements())).containsAll(states(after.account().requirements()));
  }

  private static List<String> states(List<Requirement> requirements) {
    return requirements.stream()
        .filter(one -> !one.criterion().needsReadings())
        .map(one -> one.criterion().code() + " " + one.state())
        .toList();
  }
}
