package thermotwin.analysis.method.internal.steam;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.SteamOptions;
import thermotwin.analysis.recording.Series;

/** Judges the cycles of a log together, and accounts for the time between them. */
record RunChecks(SteamRules rules, Series timesS, Findings findings) {

  void check(List<CycleAttempt> attempts, List<CycleChecks.Judged> cycles) {
    SteamTimeline timeline = new SteamTimeline(timesS, rules);
    Set<SteamOptions.NotCycle> used = new HashSet<>();
    int judged = 0;
    for (CycleAttempt attempt : attempts) {
      SteamOptions.NotCycle declared = attempt.declaration();
      if (declared == null) {
        CycleChecks.Judged cycle = cycles.get(judged++);
        timeline.add(attempt, cycle.plateau(), cycle.exhaust());
      } else {
        used.add(declared);
        timeline.addDeclared(attempt, declared.reason());
        findings.add(
            SteamFindings.DECLARED,
            attempt.peak(),
            timesS.get(attempt.rises()),
            timesS.get(attempt.rests()),
            declared.reason());
      }
    }
    List<Phase> phases = timeline.finished();
    phases.forEach(findings::add);
    rules.plan().steam().notCycles().stream()
        .filter(declared -> !used.contains(declared) && timesS.size() > 0)
        .forEach(
            unused -> findings.add(SteamFindings.DECLARATION_UNUSED, unused.fromS(), unused.toS()));
    if (rules.plan().steam().consecutiveCycles() != null) {
      IntStream.range(0, rules.plan().setpoints().size()).forEach(i -> checkInARow(i, cycles));
      List<Phase> breaks =
          phases.stream().filter(phase -> phase.kind().equals(SteamTimeline.NOT_LOGGED)).toList();
      if (!breaks.isEmpty()) {
        findings.add(
            SteamFindings.NOT_LOGGED, breaks.size(), breaks.get(0).fromS(), breaks.get(0).toS());
      }
    }
  }

  private void checkInARow(int index, List<CycleChecks.Judged> cycles) {
    int inARow = 0;
    int most = 0;
    for (CycleChecks.Judged cycle : cycles) {
      boolean good = cycle.attempt().index() == index && cycle.point().verdict() == Verdict.PASS;
      inARow = good ? inARow + 1 : 0;
      most = Math.max(most, inARow);
    }
    double setpoint = rules.plan().setpoints().get(index).value();
    if (most < rules.cyclesRequired()) {
      findings.add(SteamFindings.TOO_FEW_CYCLES, setpoint, most, rules.cyclesRequired());
    } else {
      findings.met(
          SteamFindings.IN_A_ROW,
          "{found} at {setpoint:temperature}; the plan requires {required}.",
          most,
          setpoint,
          rules.cyclesRequired());
    }
  }
}
