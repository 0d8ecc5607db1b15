/** Drivers for the Keithley 2700, 2701 and DAQ6510. */
@NullMarked
package thermotwin.instruments.keithley.driver;

import org.jspecify.annotations.NullMarked;
