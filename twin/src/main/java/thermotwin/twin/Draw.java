package thermotwin.twin;

import java.util.Set;
import thermotwin.twin.internal.Redraw;
import thermotwin.twin.spec.TwinSpec;

/**
 * The random numbers of one trial. Each is keyed by what it is for, so switching a source off, or
 * adding a sensor, leaves all the others as they were.
 */
public record Draw(long seed, long trial, Set<ErrorSource> sources) {
  public Draw {
    sources = Set.copyOf(sources);
  }

  /** A trial with every source of error on. */
  public static Draw of(long seed, long trial) {
    return new Draw(seed, trial, ErrorSource.all());
  }

  /** The seed of the survey of this trial's world. */
  public long surveySeed() {
    return new Redraw(seed, trial, sources).surveySeed();
  }

  /** Another world of the same design, drawn with the design's {@code scatter}. */
  public TwinSpec world(TwinSpec design) {
    return new Redraw(seed, trial, sources).world(design);
  }
}
