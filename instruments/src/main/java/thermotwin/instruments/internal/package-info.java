/** The makers' code, and the choice of a driver for a unit. */
@NullMarked
package thermotwin.instruments.internal;

import org.jspecify.annotations.NullMarked;
