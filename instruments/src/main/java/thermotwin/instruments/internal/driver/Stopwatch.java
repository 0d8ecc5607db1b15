package thermotwin.instruments.internal.driver;

import java.time.LocalDateTime;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Link;

/** What times a logger that has no clock of its own. Times are milliseconds from 1970. */
public interface Stopwatch {
  long nowMs();

  /** The time, after waiting for {@code dueMs} if that is near. */
  long awaitMs(long dueMs);

  /** The date and time at a moment, if they are not the computer's. */
  default @Nullable LocalDateTime calendarAt(long timeMs) {
    return null;
  }

  /**
   * The computer's monotonic clock or, since a twin's time may run at any speed, the twin's.
   *
   * @param ask puts a question to the emulator, over the link that the readings take
   */
  static Stopwatch of(Identity identity, Link link, UnaryOperator<String> ask) {
    return identity.simulated()
        ? new TwinStopwatch(link, ask)
        : new ComputerStopwatch(
            System::nanoTime, System::currentTimeMillis, LockSupport::parkNanos);
  }
}
