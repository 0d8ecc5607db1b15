/** Finds the melts and freezes of a fixed-point cell in a trace, and evaluates them. */
@NullMarked
package thermotwin.analysis.plateau;

import org.jspecify.annotations.NullMarked;
