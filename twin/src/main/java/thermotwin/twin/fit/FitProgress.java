package thermotwin.twin.fit;

/** Follows a fit, and can stop it. Called on the thread that asked for the fit. */
public interface FitProgress {
  FitProgress NONE = (fraction, stage) -> {};

  /** A rough share of the work done, from 0 to 1, and what is being tried. */
  void reached(double fraction, String stage);

  /** Once true, the fit ends with a {@link java.util.concurrent.CancellationException}. */
  default boolean cancelled() {
    return false;
  }
}
