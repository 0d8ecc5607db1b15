/** The parts from which the bundled kinds of equipment are assembled. */
@NullMarked
package thermotwin.twin.internal.equipment;

import org.jspecify.annotations.NullMarked;
