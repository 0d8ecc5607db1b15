package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SoakTest {
  @ParameterizedTest
  @MethodSource("thermotwin.instruments.internal.acquisition.Soak#models")
  void everyScanIsStoredOnceAtItsTimeOrIsAGap(String model, @TempDir Path folder)
      throws IOException {
    Soak.Tally tally = Soak.of(model, 15, 1, folder);

    assertThat(tally.wrongs).isEmpty();
    assertThat(tally.scans).isPositive();
  }
}
