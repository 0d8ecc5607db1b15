/** Radiation thermometry: a scale interpolated between fixed points, and its uncertainty. */
@NullMarked
package thermotwin.analysis.radiation;

import org.jspecify.annotations.NullMarked;
