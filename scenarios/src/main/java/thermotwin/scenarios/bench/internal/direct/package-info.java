/** Drives a twin without sockets or a run file: start from {@link DirectRun}. */
@NullMarked
package thermotwin.scenarios.bench.internal.direct;

import org.jspecify.annotations.NullMarked;
