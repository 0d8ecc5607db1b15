package thermotwin.analysis.method.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** The resolution of each sensor's readings, as they show it. */
final class Digits {
  /** No logger is taken to be coarser than this (K). */
  static final double COARSEST_K = 1;

  private final List<MeasuredChannel> peers;
  private final TemperatureUnit unit;
  private final Map<String, Double> shown = new HashMap<>();

  Digits(List<MeasuredChannel> peers, TemperatureUnit unit) {
    this.peers = peers;
    this.unit = unit;
  }

  /** A sensor that never shows its own has that of its peers; a process sensor has no peers. */
  double of(MeasuredChannel probe) {
    double coarsest = kelvin(COARSEST_K);
    double own = shown(probe);
    if (own <= coarsest + Movement.SAME) {
      return own;
    }
    double[] others =
        peers.stream()
            .mapToDouble(this::shown)
            .filter(digit -> digit < coarsest)
            .sorted()
            .toArray();
    return others.length == 0 || probe.role() == Role.PROCESS
        ? coarsest
        : others[others.length / 2];
  }

  /** In the plan's unit. */
  double kelvin(double difference) {
    return unit.fromKelvinDifference(difference);
  }

  private double shown(MeasuredChannel probe) {
    return shown.computeIfAbsent(
        probe.name(), name -> Movement.of(probe.values(), 0, Integer.MAX_VALUE).digit());
  }
}
