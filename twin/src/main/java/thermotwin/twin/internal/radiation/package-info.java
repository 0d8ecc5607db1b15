/** Fixed-point cells, and the radiation thermometers that look into them. */
@NullMarked
package thermotwin.twin.internal.radiation;

import org.jspecify.annotations.NullMarked;
