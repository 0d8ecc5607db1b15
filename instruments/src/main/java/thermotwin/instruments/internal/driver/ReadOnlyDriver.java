package thermotwin.instruments.internal.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.recording.Series;

/** The driver of a unit that is only ever read: there is nothing to set up, end, save or reset. */
public interface ReadOnlyDriver extends LoggerDriver {
  /** Readings as a sweep holds them, with a mark in place of each NaN. */
  static Series marked(double[] values) {
    return Series.of(
        Arrays.stream(values)
            .map(value -> Double.isFinite(value) ? value : RawSweep.NO_READING)
            .toArray());
  }

  @Override
  default boolean keepsItsSetUp() {
    return true;
  }

  @Override
  default Optional<String> occupation() {
    return Optional.empty();
  }

  @Override
  default void handOver(Leftovers leftovers) {}

  @Override
  default List<String> readBack() {
    return List.of();
  }

  @Override
  default void reconnected() {}

  @Override
  default void checkScanning() {}

  @Override
  default void stop() {}

  @Override
  default void reset() {}
}
