/** Sensors, their wiring, and the errors of the logger that reads them. */
@NullMarked
package thermotwin.twin.internal.sensor;

import org.jspecify.annotations.NullMarked;
