/** A graphite tube furnace with fixed-point cells. */
@NullMarked
package thermotwin.twin.internal.kinds.tube;

import org.jspecify.annotations.NullMarked;
