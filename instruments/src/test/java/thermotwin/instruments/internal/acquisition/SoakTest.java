package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoakTest {
  @Test
  void everyScanIsStoredOnceAtItsTimeOrIsAGap(@TempDir Path folder) throws Exception {
    assertThat(Soak.of(Soak.models(), 135, 1, folder))
        .allSatisfy(
            (model, tally) -> {
              assertThat(tally.wrongs).isEmpty();
              assertThat(tally.scans).isPositive();
            });
  }
}
