/** Drivers for the Keithley 2700, 2701 and DAQ6510. */
@NullMarked
package thermotwin.instruments.internal.keithley.driver;

import org.jspecify.annotations.NullMarked;
