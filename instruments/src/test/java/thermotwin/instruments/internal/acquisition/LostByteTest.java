package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import thermotwin.analysis.recording.Recording;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.internal.Wire;

class LostByteTest {
  private static final String FAMILIES = "thermotwin.instruments.internal.acquisition.Lab#families";

  @TempDir Path folder;

  /** After the first few, every fourth reply loses a byte, each from the next place. */
  @ParameterizedTest
  @MethodSource(FAMILIES)
  void noByteOfASweepCanBeLostUnnoticed(String model) {
    try (var lab = new Lab()) {
      var replies = new AtomicInteger(-4);
      var done = new AtomicBoolean();
      Wire.Opener opener =
          Tampering.of(
              (command, reply) -> {
                boolean sweep = command.matches(".* (DATA:READ|DATA:REM|TRAC:DATA).*");
                int count = sweep ? replies.incrementAndGet() : -1;
                if (count < 0 || count % 4 != 0) {
                  return reply;
                }
                int at = count / 4;
                done.set(at >= reply.strip().length());
                return done.get() ? reply : reply.substring(0, at) + reply.substring(at + 1);
              });
      Request request =
          Lab.request(folder, lab.logger(model).address(), Lab.thermocouples(101, 102), 10);

      StoredRun run =
          Lab.run(
              request,
              scan -> done.get() ? Decision.STOP : Decision.CARRY_ON,
              opener,
              Clock.systemUTC());

      Recording recording = run.recording();
      int missing = 0;
      for (int scan = 0; scan < recording.scans(); scan++) {
        double timeS = recording.timesS().get(scan);
        assertThat(timeS % 10).isZero();
        for (int column = 0; column < 2; column++) {
          double value = recording.channels().get(column).values().get(scan);
          missing += Double.isNaN(value) ? 1 : 0;
          if (!Double.isNaN(value)) {
            assertThat(value).isCloseTo(lab.world.celsius(101 + column, timeS), within(0.005));
          }
        }
      }
      assertThat(Lab.warnings(run)).hasSize(missing);
      assertThat(missing == 0 && recording.gaps().isEmpty())
          .as("all is read again")
          .isEqualTo(model.startsWith("keithley"));
    }
  }
}
