/** An electric oven or furnace. */
@NullMarked
package thermotwin.twin.internal.kinds.oven;

import org.jspecify.annotations.NullMarked;
