/** Driver for Eurotherm controllers over Modbus. */
@NullMarked
package thermotwin.instruments.eurotherm.driver;

import org.jspecify.annotations.NullMarked;
