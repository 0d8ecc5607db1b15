/** Fixed-point cells, and the radiation thermometers that look into them. */
@NullMarked
package thermotwin.twin.radiation;

import org.jspecify.annotations.NullMarked;
