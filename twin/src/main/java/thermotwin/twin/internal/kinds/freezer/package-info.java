/** A freezer or cold room. */
@NullMarked
package thermotwin.twin.internal.kinds.freezer;

import org.jspecify.annotations.NullMarked;
