package thermotwin.instruments.store.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.store.RunChannel;

/**
 * Joins the sweeps of several loggers into scans. Sweeps within half an interval are one scan,
 * timed by the first-listed logger in it. A scan waits until every logger has been heard from at or
 * after its time, so the result does not depend on the order of arrival.
 */
final class ScanMerger {
  private record Waiting(double timeS, List<ChainEntry.Reading> readings) {}

  /** {@code columns} gives the run's column for each reading of a sweep. */
  private record Source(List<Integer> columns, Deque<Waiting> queue) {}

  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final int width;
  private final double intervalS;

  ScanMerger(List<RunChannel> channels, double intervalS) {
    this.width = channels.size();
    this.intervalS = intervalS;
    for (RunChannel channel : channels) {
      sources.computeIfAbsent(
          channel.logger(),
          logger ->
              new Source(
                  IntStream.range(0, width)
                      .filter(column -> channels.get(column).logger().equals(logger))
                      .boxed()
                      .sorted(Comparator.comparingInt(column -> channels.get(column).number()))
                      .toList(),
                  new ArrayDeque<>()));
    }
  }

  /** Takes a sweep and returns the scans that it completes. */
  List<ScanRow> add(String logger, double timeS, List<ChainEntry.Reading> readings) {
    source(logger).queue().add(new Waiting(timeS, readings));
    List<ScanRow> rows = new ArrayList<>(1);
    while (sources.values().stream().noneMatch(source -> source.queue().isEmpty())) {
      rows.add(next());
    }
    return rows;
  }

  /** The scans that some logger never completed. */
  List<ScanRow> remainder() {
    List<ScanRow> rows = new ArrayList<>();
    while (sources.values().stream().anyMatch(source -> !source.queue().isEmpty())) {
      rows.add(next());
    }
    return rows;
  }

  boolean isAhead(String logger) {
    return !source(logger).queue().isEmpty();
  }

  private ScanRow next() {
    double earliestS = Double.POSITIVE_INFINITY;
    for (Source source : sources.values()) {
      if (!source.queue().isEmpty()) {
        earliestS = Math.min(earliestS, source.queue().element().timeS());
      }
    }
    double timeS = Double.NaN;
    double[] values = new double[width];
    Arrays.fill(values, Double.NaN);
    for (Source source : sources.values()) {
      if (!source.queue().isEmpty()
          && source.queue().element().timeS() - earliestS <= intervalS / 2) {
        Waiting sweep = source.queue().remove();
        timeS = Double.isNaN(timeS) ? sweep.timeS() : timeS;
        for (int i = 0; i < source.columns().size(); i++) {
          values[source.columns().get(i)] = RawSweep.measured(sweep.readings().get(i).value());
        }
      }
    }
    return new ScanRow(timeS, Series.of(values));
  }

  private Source source(String logger) {
    return Objects.requireNonNull(sources.get(logger), logger);
  }
}
