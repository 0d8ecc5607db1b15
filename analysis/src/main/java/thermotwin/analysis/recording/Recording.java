package thermotwin.analysis.recording;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Readings against scan time.
 *
 * @param timesS seconds from the first scan, never decreasing
 * @param start the clock time of the first scan, where known
 * @param gaps the losses that acquisition declared; a log's gaps show only in its times
 * @param notes what a reader of the report must know of how the data was obtained or understood
 */
public record Recording(
    Series timesS,
    List<Channel> channels,
    @Nullable LocalDateTime start,
    List<Gap> gaps,
    List<Note> notes,
    WallClock wallClock) {

  /**
   * A remark on the data.
   *
   * @param code stable and in kebab case, such as {@code unit-assumed}
   * @param leavesOut what may be missing from the recording; a survey cannot pass without it
   * @param finding the same as data
   */
  public record Note(String code, String message, LeftOut leavesOut, @JsonIgnore Finding finding) {
    /** From words that are final already. */
    public Note(String code, String message, LeftOut leavesOut) {
      this(code, message, leavesOut, FindingType.warning(code, "{text}").with(message));
    }

    public Note(String code, String message) {
      this(code, message, LeftOut.NOTHING);
    }

    public static Note of(Finding finding, LeftOut leavesOut) {
      return new Note(finding.code(), finding.text(), leavesOut, finding);
    }
  }

  /** Readings that a file may hold and its recording does not. */
  public enum LeftOut {
    NOTHING,
    /** A column that may be a sensor, which matters unless a plan lists the sensors. */
    SENSORS,
    SCANS
  }

  public Recording {
    channels = List.copyOf(channels);
    gaps = List.copyOf(gaps);
    notes = List.copyOf(notes);
    for (Channel channel : channels) {
      if (channel.values().size() != timesS.size()) {
        throw new IllegalArgumentException(
            channel.name()
                + " has "
                + channel.values().size()
                + " readings for "
                + timesS.size()
                + " scans");
      }
    }
  }

  public Recording(
      Series timesS,
      List<Channel> channels,
      @Nullable LocalDateTime start,
      List<Gap> gaps,
      List<Note> notes) {
    this(timesS, channels, start, gaps, notes, WallClock.NONE);
  }

  public Recording(Series timesS, List<Channel> channels) {
    this(timesS, channels, null, List.of(), List.of(), WallClock.NONE);
  }

  public int scans() {
    return timesS.size();
  }

  public double durationS() {
    return scans() == 0 ? 0 : timesS.get(scans() - 1) - timesS.get(0);
  }

  /**
   * The readings of scans {@code from} up to but not including {@code to}, without start, gaps or
   * notes. Each channel keeps all its marks.
   */
  public Recording slice(int from, int to) {
    return new Recording(
        timesS.slice(from, to),
        channels.stream()
            .map(channel -> channel.withValues(channel.values().slice(from, to)))
            .toList());
  }

  /** The same scans, gaps and notes with other channels. */
  public Recording withChannels(List<Channel> others) {
    return new Recording(timesS, others, start, gaps, notes, wallClock);
  }

  /** With every temperature in one unit. */
  public Recording in(TemperatureUnit unit) {
    return withChannels(channels.stream().map(channel -> channel.in(unit)).toList());
  }

  /** The measured temperatures, whatever their role; no set-point. */
  public List<Channel> temperatures() {
    return measuring(Meaning.Quantity.TEMPERATURE);
  }

  /** The channels that measure a quantity, whatever their role; no set-point. */
  public List<Channel> measuring(Meaning.Quantity quantity) {
    return channels.stream().filter(channel -> channel.meaning().measures(quantity)).toList();
  }
}
