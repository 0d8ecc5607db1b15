package thermotwin.instruments.internal.keithley.driver;

import java.util.List;
import java.util.function.Supplier;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.driver.ReadingForm;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;

/** Checks the sweeps of a Keithley, and reads one again if it is damaged, which costs nothing. */
final class SweepReader {
  private static final int MAX_READS = 3;
  private static final long LONGEST_READING_MS = 60_000;

  private final Scpi scpi;
  private final ScanSetup setup;
  private final KeithleyDialect dialect;
  private final ReadingForm form;

  SweepReader(Scpi scpi, ScanSetup setup, KeithleyDialect dialect) {
    this.scpi = scpi;
    this.setup = setup;
    this.dialect = dialect;
    form = new ReadingForm(dialect.example(), setup.size());
  }

  /** A sweep of the right channels, with every value whole. */
  List<KeithleyDialect.Reading> read(Supplier<List<KeithleyDialect.Reading>> query) {
    for (int reads = 1; ; reads++) {
      List<KeithleyDialect.Reading> readings = query.get();
      for (int i = 0; i < setup.size(); i++) {
        if (readings.get(i).channel() != setup.number(i)) {
          throw scpi.link()
              .garbled("channel " + readings.get(i).channel() + " in place of " + setup.number(i));
        }
        scpi.number(readings.get(i).text());
      }
      List<Integer> damaged =
          form.damaged(readings.stream().map(KeithleyDialect.Reading::text).toList());
      if (damaged.isEmpty()) {
        return readings;
      } else if (reads == MAX_READS) {
        throw scpi.link().garbled(readings.get(damaged.get(0)).text());
      }
    }
  }

  Series values(List<KeithleyDialect.Reading> readings) {
    return Series.of(readings.stream().mapToDouble(each -> scpi.number(each.text())).toArray());
  }

  /** How long a sweep took; 0 if its stamps do not tell. */
  long durationMs(List<KeithleyDialect.Reading> readings) {
    int size = readings.size();
    long spanMs = dialect.elapsedMs(readings.get(0).stampMs(), readings.get(size - 1).stampMs());
    return size == 1 || spanMs < 0 || spanMs > LONGEST_READING_MS * size
        ? 0
        : spanMs * size / (size - 1);
  }
}
