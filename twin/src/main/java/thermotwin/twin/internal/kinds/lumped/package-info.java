/** A network that is given mass by mass. */
@NullMarked
package thermotwin.twin.internal.kinds.lumped;

import org.jspecify.annotations.NullMarked;
