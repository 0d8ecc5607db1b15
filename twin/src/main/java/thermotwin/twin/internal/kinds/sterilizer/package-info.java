/** A steam steriliser and its cycle. */
@NullMarked
package thermotwin.twin.internal.kinds.sterilizer;

import org.jspecify.annotations.NullMarked;
