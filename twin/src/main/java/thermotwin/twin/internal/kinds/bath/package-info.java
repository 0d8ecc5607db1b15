/** A heated tank of liquid. */
@NullMarked
package thermotwin.twin.internal.kinds.bath;

import org.jspecify.annotations.NullMarked;
