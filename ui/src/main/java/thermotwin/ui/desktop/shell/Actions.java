package thermotwin.ui.desktop.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.plan.Scenario;

/** The ways from one screen to another. Call them on the FX thread; none blocks. */
public interface Actions {
  /** Opens a run, a plan or logs, whichever the files are. */
  void open(List<Path> files);

  void newPlan();

  /** Asks for a plan file, and opens it. */
  void choosePlan();

  void edit(PlanFile plan);

  /** Opens a plan for readings that are there already; {@code assess} blocks. */
  void edit(PlanFile plan, Function<Plan, Assessed> assess);

  /** Previews logs, to be assessed by a plan if there is one. */
  void preview(List<Path> logs, @Nullable Plan plan);

  void surveyTwin(Scenario scenario);

  /** Asks for the go-ahead, then starts on the plan's instruments. */
  void survey(Scenario scenario);

  void resume(Path run);

  /** The folder of the survey that is running now. */
  Optional<Path> running();

  /** Fills the Results tab, and brings it to the front if asked to. */
  void results(Assessed assessed, boolean toFront);

  void rehearse(Scenario scenario);
}
