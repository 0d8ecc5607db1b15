/** Readings in, results out. */
@NullMarked
package thermotwin.analysis;

import org.jspecify.annotations.NullMarked;
