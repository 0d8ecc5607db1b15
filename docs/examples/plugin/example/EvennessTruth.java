package example;

import java.util.List;
import java.util.Optional;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.scenarios.validation.MeasurandProvider;

/** Lets {@code validate} try the uncertainty that {@link Evenness} gives its hottest sensor. */
public final class EvennessTruth implements MeasurandProvider {
  @Override
  public String method() {
    return "evenness";
  }

  @Override
  public List<Measurand> measurands(Plan plan) {
    return List.of(
        new Measurand(
            "hottest",
            "the highest mean true temperature of a test position during the hold",
            EvennessTruth::stated,
            hold -> hottest(hold.tests())));
  }

  private static Optional<Stated> stated(PointResult point) {
    return Optional.of(new Stated(hottest(point.channels()), ((Evenness.Point) point).reading()));
  }

  private static double hottest(List<ChannelResult> channels) {
    return channels.stream()
        .filter(channel -> channel.role() == Role.TEST)
        .mapToDouble(ChannelResult::mean)
        .max()
        .orElse(Double.NaN);
  }
}
