/** Readings against scan time, whether acquired or read from a log. */
@NullMarked
package thermotwin.analysis.recording;

import org.jspecify.annotations.NullMarked;
