/** The Keithley 2700 series and the DAQ6510. */
@NullMarked
package thermotwin.instruments.internal.keithley;

import org.jspecify.annotations.NullMarked;
