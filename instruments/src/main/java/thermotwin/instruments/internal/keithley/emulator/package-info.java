/** Emulates the Keithley 2700, 2701 and DAQ6510. */
@NullMarked
package thermotwin.instruments.internal.keithley.emulator;

import org.jspecify.annotations.NullMarked;
