package thermotwin.scenarios.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.scenarios.validation.internal.trial.Trial;
import thermotwin.scenarios.world.World;
import thermotwin.twin.Draw;
import thermotwin.twin.ErrorSource;

/**
 * Repeats one trial with some sources of error off. Set-points change at the same scans and the
 * holds stay where they were: a hold that moved would be mistaken for the effect of the source.
 */
final class PinnedTrial {
  private final Rehearsal rehearsal;
  private final Draw draw;
  private final World world;
  private final List<Progress> schedule = new ArrayList<>();
  private final Trial trial;
  private final List<SetPoint> held;

  /** The trial must be one that can be surveyed. */
  PinnedTrial(Rehearsal rehearsal, Draw draw) {
    this.rehearsal = rehearsal;
    this.draw = draw;
    world = rehearsal.world(draw);
    Monitor monitor = Methods.of(world.plan()).monitor(world.plan());
    Rehearsal.Surveyed first =
        rehearsal.survey(
            world,
            soFar -> {
              Progress progress = monitor.after(soFar);
              schedule.add(progress);
              return progress;
            });
    trial = first.trial();
    held = held(world.plan(), first.assessment().points());
  }

  Trial with(Set<ErrorSource> sources) {
    return rehearsal.orFailed(
        () -> {
          World other = rehearsal.world(new Draw(draw.seed(), draw.trial(), sources));
          if (other.equals(world)) {
            return trial;
          }
          World pinned =
              new World(Records.with(other.plan(), "setpoints", held), other.twin(), other.seed());
          return rehearsal.survey(pinned, soFar -> schedule.get(soFar.scans() - 1)).trial();
        });
  }

  /** A scale's points are not its set-points, and its steady sources need no pinning. */
  private static List<SetPoint> held(Plan plan, List<PointResult> points) {
    List<SetPoint> held = new ArrayList<>(plan.setpoints());
    boolean pinned = !MethodProviders.of(plan).readsSignals();
    for (int i = 0; pinned && i < held.size(); i++) {
      PointResult point = points.get(i);
      if (point.holdEndS() > point.holdStartS()) {
        held.set(i, held.get(i).withHold(point.holdStartS(), point.holdEndS()));
      }
    }
    return held;
  }
}
