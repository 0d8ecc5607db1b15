/** Runs emulated instruments on one clock and serves them to clients. */
@NullMarked
package thermotwin.instruments.rack;

import org.jspecify.annotations.NullMarked;
