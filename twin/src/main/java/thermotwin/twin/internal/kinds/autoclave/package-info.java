/** A heated pressure vessel with a fan. */
@NullMarked
package thermotwin.twin.internal.kinds.autoclave;

import org.jspecify.annotations.NullMarked;
