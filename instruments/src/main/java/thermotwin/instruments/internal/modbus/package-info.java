/** Modbus units that a register map describes. */
@NullMarked
package thermotwin.instruments.internal.modbus;

import org.jspecify.annotations.NullMarked;
