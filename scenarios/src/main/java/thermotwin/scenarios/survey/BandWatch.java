package thermotwin.scenarios.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.method.internal.Corrections;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Equipment;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

/** Warns of the first overshoot at each set-point, so that hours are not spent on a lost cause. */
final class BandWatch {
  /** A test sensor's correction, and the side of the band that it was first seen on. */
  private record Approach(double correction, int side) {}

  private final Plan plan;
  private final Map<String, PlannedChannel> tests = new HashMap<>();
  private final Map<String, Approach> approaches = new HashMap<>();
  private @Nullable Band band;
  private int point = -1;

  BandWatch(Plan plan) {
    this.plan = plan;
    plan.channels().stream()
        .filter(channel -> channel.role() == Role.TEST)
        .forEach(channel -> tests.put(channel.name(), channel));
  }

  List<String> after(Recording soFar, Progress progress) {
    if (progress.point() >= plan.setpoints().size()) {
      return List.of();
    }
    SetPoint setpoint = plan.setpoints().get(progress.point());
    if (progress.point() != point) {
      point = progress.point();
      band = Methods.of(plan).band(plan, setpoint).orElse(null);
      approaches.clear();
    }
    Band limits = band;
    for (Channel channel : soFar.channels()) {
      PlannedChannel planned = tests.get(channel.name());
      double raw = plan.unit().fromCelsius(channel.values().get(soFar.scans() - 1));
      if (limits == null
          || planned == null
          || channel.unit() != Unit.CELSIUS
          || Double.isNaN(raw)) {
        continue;
      }
      Approach approach =
          approaches.computeIfAbsent(
              channel.name(), name -> approach(planned, raw, setpoint, limits));
      double reading = raw + approach.correction();
      int side = limits.sideOf(reading);
      if (side != 0 && side == -approach.side()) {
        band = null;
        return List.of(
            "Overshoot: "
                + channel.name()
                + " reads "
                + Numbers.fixed(reading, 2)
                + " "
                + plan.unit().symbol()
                + " corrected, "
                + (side > 0 ? "above" : "below")
                + " the limit of "
                + Numbers.fixed(limits.limit(side), 2)
                + " "
                + plan.unit().symbol()
                + ".");
      }
    }
    return List.of();
  }

  private Approach approach(PlannedChannel channel, double raw, SetPoint setpoint, Band limits) {
    double correction = Corrections.sum(plan, channel, setpoint.value());
    int side = limits.sideOf(raw + correction);
    boolean cooling =
        plan.serviceAt(setpoint.value()).equals(Optional.of(Equipment.Service.COOLING));
    return new Approach(correction, side != 0 ? side : cooling ? 1 : -1);
  }
}
