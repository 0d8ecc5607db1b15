/** Randomness that depends on its key alone, never on the order of calls. */
@NullMarked
package thermotwin.twin.internal.noise;

import org.jspecify.annotations.NullMarked;
