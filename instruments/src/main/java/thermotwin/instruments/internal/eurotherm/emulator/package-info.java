/** Emulates the Eurotherm 2400 and 3200 on Modbus RTU and TCP. */
@NullMarked
package thermotwin.instruments.internal.eurotherm.emulator;

import org.jspecify.annotations.NullMarked;
