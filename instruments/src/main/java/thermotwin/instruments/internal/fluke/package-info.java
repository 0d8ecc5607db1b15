/** Fluke's Hydra loggers, and its baths with the Hart commands. */
@NullMarked
package thermotwin.instruments.internal.fluke;

import org.jspecify.annotations.NullMarked;
