package thermotwin.instruments.internal.driver;

import java.util.List;
import java.util.Optional;

/** The driver of a unit that is only ever read: there is nothing to set up, end, save or reset. */
public interface ReadOnlyDriver extends LoggerDriver {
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
