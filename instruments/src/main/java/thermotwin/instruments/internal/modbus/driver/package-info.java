/** Reads, and drives, a Modbus unit by its register map. */
@NullMarked
package thermotwin.instruments.internal.modbus.driver;

import org.jspecify.annotations.NullMarked;
