package thermotwin.instruments.store;

import java.time.OffsetDateTime;

/**
 * Something that happened during a run.
 *
 * @param at the computer's clock
 * @param timeS the time of the last scan before it, in seconds from the first
 */
public record Event(OffsetDateTime at, double timeS, Kind kind, String text) {
  /** What sort of thing. */
  public enum Kind {
    STARTED,
    RESUMED,
    /** Written by the operator. */
    NOTE,
    WARNING,
    LINK_LOST,
    LINK_RESTORED,
    /** A set-point was written to the controller. */
    SETPOINT,
    /** The survey had all that it needed. */
    COMPLETED,
    /** The operator ended the run early. */
    STOPPED,
    FAILED,
    /** A driver came from a plug-in; the text names its jar. */
    PLUGIN
  }
}
