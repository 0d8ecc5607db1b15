/** The Eurotherm 2400 and 3200. */
@NullMarked
package thermotwin.instruments.internal.eurotherm;

import org.jspecify.annotations.NullMarked;
