package thermotwin.scenarios.internal.training;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.scenarios.bench.Bench;
import thermotwin.twin.Twin;
import thermotwin.twin.spec.Fault;

/** The hidden fault as a trainee meets it: what a look shows, and what has been put right. */
final class Repairs {
  private final Situation situation;
  private final Set<String> soundButReplaced = new LinkedHashSet<>();
  private boolean mended;

  Repairs(Situation situation) {
    this.situation = situation;
  }

  /** Whether the hidden fault has been put right; it stays so in later runs. */
  boolean mended() {
    return mended;
  }

  Set<String> soundButReplaced() {
    return soundButReplaced;
  }

  /** The hidden fault, once it has begun and until it is mended. */
  Optional<Fault> present(Setup setup, double nowS) {
    return situation.fault(setup).filter(fault -> !mended && nowS >= fault.fromMin() * 60);
  }

  String lookAt(PlannedChannel sensor, Setup setup, double nowS) {
    return present(setup, nowS)
        .filter(fault -> Symptoms.concerns(fault, sensor))
        .flatMap(fault -> Symptoms.seen(fault.kind()))
        .or(() -> clueOn(sensor.name()))
        .orElse("It is in place, and its wiring looks sound.");
  }

  String lookRound(Setup setup, double nowS) {
    return clueOn(null)
        .or(
            () ->
                present(setup, nowS)
                    .filter(fault -> !fault.kind().target().needsChannel())
                    .flatMap(fault -> Symptoms.seen(fault.kind())))
        .orElse("Nothing unusual is to be seen or heard.");
  }

  /** The case's own clue, if it is on this sensor or, for null, on the equipment. */
  private Optional<String> clueOn(@Nullable String sensor) {
    return Optional.ofNullable(situation.hidden().clue())
        .filter(clue -> Objects.equals(sensor, situation.hidden().sensor()));
  }

  void replace(PlannedChannel sensor, Setup setup, Bench bench) {
    if (situation.fault(setup).filter(fault -> Symptoms.concerns(fault, sensor)).isPresent()) {
      mended = true;
    } else {
      soundButReplaced.add(sensor.name());
    }
    change(bench, (twin, nowS) -> twin.wire(nowS, WireShelf.sensorOf(twin.spec(), sensor)));
  }

  void shieldLogger(Setup setup, Bench bench) {
    situation
        .fault(setup)
        .filter(fault -> fault.kind().target() == Fault.Target.LOGGER)
        .ifPresent(
            fault -> {
              mended = true;
              change(bench, (twin, nowS) -> twin.clear(nowS, fault));
            });
  }

  private static void change(Bench bench, BiConsumer<Twin, Double> change) {
    bench
        .call(
            (twin, nowS) -> {
              change.accept(twin, nowS);
              return nowS;
            })
        .join();
  }
}
