package thermotwin.scenarios.bench.internal.direct;

import java.util.List;
import java.util.OptionalDouble;
import thermotwin.analysis.recording.Series;
import thermotwin.twin.spec.Segment;

/** The course of a survey that has been: set-points and scans at times that are known. */
public record LoggedSchedule(List<Segment> programme, Series timesS) implements DirectRun.Schedule {
  @Override
  public OptionalDouble next(DirectRun soFar) {
    if (soFar.scans() == 0) {
      soFar.twin().run(0, programme);
    }
    return soFar.scans() < timesS.size()
        ? OptionalDouble.of(timesS.get(soFar.scans()))
        : OptionalDouble.empty();
  }
}
