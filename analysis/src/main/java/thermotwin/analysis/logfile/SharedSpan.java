package thermotwin.analysis.logfile;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import thermotwin.analysis.logfile.internal.time.Scans;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning.Quantity;
import thermotwin.analysis.recording.Series;

/**
 * The scans to keep of loggers that were started and stopped one by one. A ragged end would make
 * dead sensors of the others, so it goes, but only if it is short and hides nothing.
 */
record SharedSpan(int first, int last) {
  /** Of all the scans. A logger that misses more has failed, and must show as missing. */
  private static final double LONGEST_END = 0.05;

  static SharedSpan of(Scans scans, List<Channel> channels) {
    int end = scans.timesS().length - 1;
    int first = 0;
    int last = end;
    for (int[] readings : scans.readings()) {
      while (first < end && readings[first] < 0) {
        first++;
      }
      while (last > 0 && readings[last] < 0) {
        last--;
      }
    }
    var shared =
        new SharedSpan(
            first <= LONGEST_END * end ? first : 0, end - last <= LONGEST_END * end ? last : end);
    return new SharedSpan(
        shared.covers(channels, new SharedSpan(0, shared.first)) ? shared.first : 0,
        shared.covers(channels, new SharedSpan(shared.last, end)) ? shared.last : end);
  }

  Series slice(Series all) {
    return all.slice(first, last + 1);
  }

  /** Whether each sensor's readings in the other span lie within its range in this one. */
  private boolean covers(List<Channel> channels, SharedSpan other) {
    for (Channel channel : channels) {
      DoubleSummaryStatistics own = slice(channel.values()).valid().summaryStatistics();
      if ((channel.meaning().measures(Quantity.TEMPERATURE)
              || channel.meaning().measures(Quantity.HUMIDITY))
          && other
              .slice(channel.values())
              .valid()
              .anyMatch(value -> value < own.getMin() || value > own.getMax())) {
        return false;
      }
    }
    return true;
  }
}
