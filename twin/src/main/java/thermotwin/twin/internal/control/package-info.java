/** The equipment's own controller: set-points, loops and the over-temperature trip. */
@NullMarked
package thermotwin.twin.internal.control;

import org.jspecify.annotations.NullMarked;
