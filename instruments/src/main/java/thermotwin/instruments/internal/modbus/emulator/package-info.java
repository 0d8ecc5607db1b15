/** Emulates a Modbus unit from its register map. */
@NullMarked
package thermotwin.instruments.internal.modbus.emulator;

import org.jspecify.annotations.NullMarked;
