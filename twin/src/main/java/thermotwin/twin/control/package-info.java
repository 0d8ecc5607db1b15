/** The equipment's own controller: set-points, loops and the over-temperature trip. */
@NullMarked
package thermotwin.twin.control;

import org.jspecify.annotations.NullMarked;
