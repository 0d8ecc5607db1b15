package thermotwin.analysis.method;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a recording came from.
 *
 * @param source the name of the log or run
 * @param digest SHA-256 of the data, in hexadecimal
 * @param instruments each instrument's own identity, by role
 * @param plugins the plug-in jars that took or simulated the readings
 * @param issue its number, once the report is issued
 */
public record Provenance(
    String source,
    String digest,
    boolean simulated,
    Map<String, String> instruments,
    List<Event> events,
    LocalDate issued,
    List<String> plugins,
    @Nullable Issue issue) {
  /**
   * The number under which a report is issued.
   *
   * @param revision 1 for the original; an amendment replaces the revision before it
   * @param replacesOf the day on which that was issued
   * @param changes what an amendment changes, in sentences
   */
  public record Issue(
      String number,
      int revision,
      @Nullable LocalDate replacesOf,
      @Nullable String reason,
      List<String> changes) {
    public Issue {
      changes = List.copyOf(changes);
    }

    /** Unique to this revision. */
    public String identifier() {
      return revision == 1 ? number : number + " revision " + revision;
    }
  }

  /** Something that happened during acquisition, or an operator's note. */
  public record Event(double timeS, String text) {}

  public Provenance {
    instruments = Collections.unmodifiableMap(new LinkedHashMap<>(instruments));
    events = List.copyOf(events);
    plugins = List.copyOf(plugins);
  }

  /** Of readings that no plug-in had a part in. */
  public Provenance(
      String source,
      String digest,
      boolean simulated,
      Map<String, String> instruments,
      List<Event> events,
      LocalDate issued) {
    this(source, digest, simulated, instruments, events, issued, List.of(), null);
  }

  /** As issued on a day. */
  public Provenance issued(LocalDate day, Issue number) {
    return new Provenance(source, digest, simulated, instruments, events, day, plugins, number);
  }
}
