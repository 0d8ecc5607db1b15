/** Finds the kinds of equipment; each bundled one has a package below. */
@NullMarked
package thermotwin.twin.internal.kinds;

import org.jspecify.annotations.NullMarked;
