package thermotwin.analysis.method.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short form of {@code scripts/verdicts}. */
class VerdictStudyTest {
  @Test
  void noBadLogPassesAndUnderTwoPercentOfGoodOnesFailTo(@TempDir Path folder) throws IOException {
    // Four seeds take each family through each of its methods.
    List<VerdictStudy.Outcome> outcomes = VerdictStudy.run(Family.all(), 0, 4, folder);

    assertThat(Family.all()).hasSizeGreaterThanOrEqualTo(60);
    assertThat(VerdictStudy.acceptable(outcomes))
        .as("%s", outcomes.stream().filter(VerdictStudy.Outcome::wrong).toList())
        .isTrue();
  }
}
