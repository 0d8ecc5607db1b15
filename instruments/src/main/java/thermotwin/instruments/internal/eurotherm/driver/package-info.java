/** Driver for Eurotherm controllers over Modbus. */
@NullMarked
package thermotwin.instruments.internal.eurotherm.driver;

import org.jspecify.annotations.NullMarked;
