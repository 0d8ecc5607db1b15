package thermotwin.analysis.method;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a recording came from.
 *
 * @param source the name of the log or run
 * @param digest SHA-256 of the data, in hexadecimal
 * @param instruments each instrument's own identity, by role
 * @param plugins the plug-in jars that took or simulated the readings
 */
public record Provenance(
    String source,
    String digest,
    boolean simulated,
    Map<String, String> instruments,
    List<Event> events,
    LocalDate issued,
    List<String> plugins) {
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
    this(source, digest, simulated, instruments, events, issued, List.of());
  }
}
