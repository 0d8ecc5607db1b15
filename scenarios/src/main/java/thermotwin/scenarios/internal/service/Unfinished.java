package thermotwin.scenarios.internal.service;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.method.internal.PinnedPlan;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Connection;

/**
 * An interrupted run, with all that is needed to go on with it: {@code Survey.start(scenario,
 * connection, …)}.
 */
public record Unfinished(Scenario scenario, Connection.ToInstruments connection) {
  /**
   * Reads the plan and the addresses that the run keeps.
   *
   * @throws InputException if the run is complete
   */
  public static Unfinished of(Path folder) {
    StoredRun run = RunFile.read(folder);
    if (run.complete()) {
      throw InputError.of(
              "cannot-resume", "{folder} is complete; there is nothing to resume", folder)
          .exception();
    }
    Map<String, String> addresses = new HashMap<>();
    run.instruments().forEach(instrument -> addresses.put(instrument.role(), instrument.address()));
    Plan plan = PinnedPlan.read("the plan in " + folder, run.plan());
    return new Unfinished(
        Scenario.of(String.valueOf(folder.getFileName()), plan, null),
        new Connection.ToInstruments(addresses, true));
  }
}
