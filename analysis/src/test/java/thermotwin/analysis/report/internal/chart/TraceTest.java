package thermotwin.analysis.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.SampleDocuments;

class TraceTest {
  @Property(seed = "1", tries = 200)
  void thinningKeepsExtremesAndBridgesNothingMissing(
      @ForAll @Size(min = 1, max = 300) List<@IntRange(min = -50, max = 50) Integer> readings,
      @ForAll @IntRange(min = 1, max = 20) int buckets) {
    Series y =
        SampleDocuments.series(
            readings.size(), i -> readings.get(i) % 9 == 0 ? Double.NaN : readings.get(i));
    ThinnedLine trace =
        ThinnedLine.thinned(SampleDocuments.series(y.size(), i -> i), y, new BitSet(), buckets);
    assertThat(trace.y().valid().max()).isEqualTo(y.valid().max());
    assertThat(trace.y().valid().min()).isEqualTo(y.valid().min());
    assertThat(trace.y().size()).isLessThanOrEqualTo(3 * (2 * buckets + 2));
    for (int i = 1; i < trace.y().size(); i++) {
      if (!Double.isNaN(trace.y().get(i - 1) + trace.y().get(i))) {
        Series spanned = y.slice((int) trace.x().get(i - 1), (int) trace.x().get(i) + 1);
        assertThat(spanned.valid().count()).isEqualTo(spanned.size());
      }
    }
  }

  @Test
  void oneLostScanLiftsThePenButJitterDoesNot() {
    Series times = Series.of(0, 10, 21, 30, 50, 60);
    ThinnedLine trace =
        ThinnedLine.thinned(times, Series.of(1, 2, 3, 4, 5, 6), ThinnedLine.gaps(times), 100);
    assertThat(trace.y()).isEqualTo(Series.of(1, 2, 3, 4, Double.NaN, 5, 6));
  }
}
