package thermotwin.analysis.method;

import thermotwin.analysis.recording.Recording;

/** Follows a live survey and says when a set-point is done. It decides on scan time alone. */
public interface Monitor {
  /** Called after each scan with all the raw readings so far. */
  Progress after(Recording soFar);
}
