package thermotwin.instruments.store;

import java.util.List;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;

/**
 * A run as read back from its file.
 *
 * @param plan the plan's text as it was used
 * @param intervalS the time between scans (s) that the loggers were set to
 * @param recording the loggers' channels under their bare names, in °C, V or Ω, uncorrected; NaN
 *     where a logger reported overload or an open sensor
 * @param controllerDisplayC one value a scan; NaN where the controller was not read
 * @param controllerSetpointC likewise
 * @param digest SHA-256 of the plan, identities, readings and gaps, in hexadecimal
 */
public record StoredRun(
    String plan,
    double intervalS,
    List<RunChannel> channels,
    List<RunInstrument> instruments,
    Recording recording,
    Series controllerDisplayC,
    Series controllerSetpointC,
    List<Event> events,
    String digest) {
  public StoredRun {
    channels = List.copyOf(channels);
    instruments = List.copyOf(instruments);
    events = List.copyOf(events);
  }

  /** Whether any instrument was an emulator. */
  public boolean simulated() {
    return instruments.stream().anyMatch(instrument -> instrument.identity().simulated());
  }

  /** The plug-in jars whose drivers took its readings, each with the start of its SHA-256. */
  public List<String> plugins() {
    return events.stream()
        .filter(event -> event.kind() == Event.Kind.PLUGIN)
        .map(Event::text)
        .distinct()
        .toList();
  }

  /** Whether the survey ran to its end, rather than being stopped, failing or crashing. */
  public boolean complete() {
    return events.stream().anyMatch(event -> event.kind() == Event.Kind.COMPLETED);
  }
}
